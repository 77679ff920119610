GOSUB 10 GOSUB 20 GOSUB 30 GOSUB 50 GOSUB 60
SYSLOG r$ ' out: abbcbdededee
END
10 r$="a"
20 r$=r$+"b"
RETURN
30 r$=r$+"c" GOTO 20
50 r$=r$+"d"
60 r$=r$+"e" n=n+1
IF n<3 THEN GOTO 50
RETURN
