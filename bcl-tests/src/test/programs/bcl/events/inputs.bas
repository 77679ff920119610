' run: --set io.201=1@2s --set var.limit=3 --for 5s --show io.2
10 IF IOSTATE(201)=0 THEN GOTO 10
SYSLOG STR$(_TMR_(0)/10)+" "+STR$(limit) ' warning 35: never set ' out: 200 3
IOCTL 2,10
20 IF IOSTATE(2) THEN GOTO 20
SYSLOG STR$(_TMR_(0)/100) ' out: 30
' out: io.2=0
