' run: --dialect bcl-2004 --for 550ms --show var.n
ON TIMER1 GOSUB 10
TIMER1,100
DELAY 0
SYSLOG "never"
10 n=n+1 RETURN
' out: var.n=5
