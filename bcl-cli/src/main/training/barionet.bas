#define LAMP 1
DIM table(3), twice <GOSUB 200>
ON ERROR GOSUB 300
ON TIMER1 GOSUB 100
TIMER 1,1
FOR i=0 TO 3
  table(i)=twice(i)
NEXT i
FOR i=0 TO table(3)
  IF AND(i>1,i<5) THEN total=total+i ELSE total=total-1
NEXT i
OPEN "STP:512" AS 1
READ 1,setup$
CLOSE 1
OPEN "UDP:0.0.0.0:5000" AS 2
text$="total "+STR$(total)+SPRINTF$(" %04x",MIDGET(setup$,1,2))
SYSLOG MID$(text$,1,INSTR(1,text$," "))
10 IF AND(ticks<2,LASTLEN(2)>=0) THEN GOTO 10
DELAY 1
total=1/zero
END
100 ticks=ticks+1
IOCTL LAMP,IOSTATE(201)
RETURN
200 LOCAL n
twice=2*n
RETURN
300 RETURN
