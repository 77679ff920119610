deepest=23 GOSUB 10
SYSLOG STR$(n) ' out: 23
n=0 deepest=24 GOSUB 10
END
10 n=n+1
IF n<deepest THEN GOSUB 10 ' fails: (error 25)
RETURN
' chain: in GOSUB 10, called from gosub-depth.bas:6 (22 times)
' chain: in GOSUB 10, called from gosub-depth.bas:3
