FOR k=-1 TO 3
  ON k+1 GOSUB 10,20,10
NEXT
ON 5 GOTO 30,30
ON (k-3) GOTO 40
30 SYSLOG "never"
40 SYSLOG r$ ' out: aba
END
10 r$=r$+"a" RETURN
20 r$=r$+"b" RETURN
