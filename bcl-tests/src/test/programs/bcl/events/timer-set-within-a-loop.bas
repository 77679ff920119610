' The loop must notice that its own TIMER has brought an event forward.
ON TIMER1 GOSUB 100
FOR i=1 TO 2000
  IF i=10 THEN TIMER 1,100
NEXT i
END
100 TIMER 1,0
IF AND(i>50,i<100) THEN SYSLOG "in time" ' out: in time
RETURN
