' Mirrors input 1 to relay 1 of another Barionet that runs the same program.
' Each is told the other's address on its web page, which keeps it in SETUP.

DIM settings$, packet$, peer$(16), link$(8)

OPEN "STP:500" AS 1
READ 1,settings$
CLOSE 1
peer$=SPRINTF$("%lA",MIDGET(settings$,1,4))
port=MIDGET(settings$,5,2)
link$="unset"
IF port=0 THEN GOTO 90

OPEN "UDP:0.0.0.0:"+STR$(port) AS 2
link$="down"
TIMER 1,1000
ON TIMER1 GOSUB 200

10 IF IOSTATE(201)<>sent THEN GOSUB 100
IF LASTLEN(2)>=0 THEN GOTO 10
sender$=RMTHOST$(2)
READ 2,packet$
IF sender$=peer$ THEN IOCTL 1,AND(VAL(packet$),1) : link$="up" : silence=0
GOTO 10

90 GOTO 90

' Tells the peer of the input.
100 sent=IOSTATE(201)
WRITE 2,STR$(sent),0,peer$,port
RETURN

' Each second: repeats that, and drops the relay when the peer has gone.
200 GOSUB 100
silence=silence+1
IF silence>3 THEN IOCTL 1,0 : link$="down"
RETURN
