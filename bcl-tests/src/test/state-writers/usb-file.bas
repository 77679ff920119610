' Appends blocks that end in their number.
DIM block$(1001)
OPEN "C_A:usb:///log.bin" AS 1
size=FILESIZE(1)
n=size/1000
IF n*1000<>size THEN SYSLOG "torn"
IF n>0 THEN
  OPEN "C_R:usb:///log.bin" AS 2
  SEEK 2,size-1000
  READ 2,block$
  CLOSE 2
  IF MIDGET(block$,997,4)<>n THEN SYSLOG "torn"
ENDIF
10 SYSLOG STR$(n)
n=n+1
MIDSET block$,997,4,n
WRITE 1,block$,1000
GOTO 10
