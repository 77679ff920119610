' Door controller for a Barionet. The exit button releases the lock for three
' seconds. A door that is forced, or held open too long, sounds the alarm.
#define BUTTON 201
#define CONTACT 202
#define STRIKE 1
#define ALARM 2
#define RELEASE_TENTHS 30
#define LONGEST_OPEN_MS 20000

DIM count, pressed, wasOpen, openedAt

ON TIMER1 GOSUB 100
TIMER 1,20
SYSLOG "door controller ready"
10 GOTO 10

' Every 20 ms, which also debounces the inputs.
100 IF AND(IOSTATE(BUTTON)=1,pressed=0) THEN GOSUB 200
pressed=IOSTATE(BUTTON)
IF IOSTATE(CONTACT)=1 THEN GOSUB 300 ELSE GOSUB 400
wasOpen=IOSTATE(CONTACT)
RETURN

' The button was pressed. A value above 1 pulses the relay.
200 IOCTL STRIKE,RELEASE_TENTHS
count=count+1
SYSLOG "door released"
RETURN

' The door is open.
300 IF wasOpen=0 THEN
  openedAt=_TMR_(0)
  IF IOSTATE(STRIKE)=0 THEN
    IOCTL ALARM,1
    SYSLOG "door forced"
  ENDIF
ENDIF
IF AND(_TMR_(0)-openedAt>LONGEST_OPEN_MS,IOSTATE(ALARM)=0) THEN
  IOCTL ALARM,1
  SYSLOG "door held open"
ENDIF
RETURN

' The door is shut.
400 IF wasOpen=1 THEN IOCTL ALARM,0
RETURN
