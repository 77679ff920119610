ON TIMER1 GOSUB 100
TIMER 1,10
DELAY 100
END
100 n=1/0 ' fails: (error 8)
RETURN
' chain: in GOSUB 100, called from error-in-a-handler.bas:3
