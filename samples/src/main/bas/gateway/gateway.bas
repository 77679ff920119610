' Serial-to-TCP gateway: a client of port 10001 talks to serial port 1.
' Any byte passes, in both directions. What the line sends to nobody is dropped.
#define LINE 1
#define CLIENT 2

DIM data$, online, length

OPEN "COM:9600,N,8,1,NON:1" AS LINE
OPEN "TCP:0.0.0.0:10001" AS CLIENT

10 IF CONNECTED(CLIENT)<>online THEN
  online=CONNECTED(CLIENT)
  IF online THEN SYSLOG "client connected" ELSE SYSLOG "client left"
ENDIF

READ LINE,data$
length=LASTLEN(LINE)
IF AND(length>0,online<>0) THEN WRITE CLIENT,data$,length

IF online THEN
  READ CLIENT,data$
  length=LASTLEN(CLIENT)
  IF length>0 THEN WRITE LINE,data$,length
ENDIF
GOTO 10
