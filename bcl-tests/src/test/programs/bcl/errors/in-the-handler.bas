ON ERROR GOSUB 900
GOSUB 100
END
100 n=1/0
RETURN
900 SYSLOG "once" ' out: once
n=n%0 ' fails: (error 8)
RETURN
' chain: in GOSUB 900, called from in-the-handler.bas:1
' chain: in ON ERROR, called from in-the-handler.bas:4
' chain: in GOSUB 100, called from in-the-handler.bas:2
