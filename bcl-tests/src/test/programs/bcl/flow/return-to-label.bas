FOR i=1 TO 100
  GOSUB 10
  SYSLOG "never"
5 NEXT
GOSUB 20
SYSLOG STR$(i)+" "+r$ ' out: 101 inner outer
END
10 RETURN 5
20 GOSUB 30
25 r$=r$+" outer" RETURN
30 r$="inner" RETURN 25
