' run: --show io.1 --show setup.600
OPEN "STP:600" AS 1 : READ 1,s$
boots=MIDGET(s$,1,1)+1
MIDSET s$,1,1,boots : WRITE 1,s$,1 : CLOSE 1
ram=ram+1
SYSLOG STR$(boots)+" "+STR$(ram)+" "+STR$(IOSTATE(1)) ' out: 1 1 0 ' out: 2 1 0
IOCTL 1,1
IF boots<2 THEN LOCK 2 ' says: notice
' out: io.1=1
' out: setup.600=2
