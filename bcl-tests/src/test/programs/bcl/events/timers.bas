' run: --for 1050ms --show var.fast --show var.slow
ON TIMER1 GOSUB 100
ON TIMER 2 GOSUB 200
TIMER 1,100 : TIMER 2,250
1 GOTO 1
100 fast=fast+1 RETURN
200 slow=slow+1
IF slow=3 THEN ON TIMER2 GOSUB 0
RETURN
' out: var.fast=10
' out: var.slow=3
