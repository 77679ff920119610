' Keeps a lying cylindrical tank filled. BCL has no reals, so LITRES is Java
' (Geometry.java), and so is the tank on the target tank-rig (TankRig.java).
#define LEVEL 501
#define PUMP 1

DIM volume

10 volume=LITRES(IOSTATE(LEVEL))
IF AND(volume<200,IOSTATE(PUMP)=0) THEN IOCTL PUMP,1 SYSLOG "filling at "+STR$(volume)+" l"
IF AND(volume>1300,IOSTATE(PUMP)=1) THEN IOCTL PUMP,0 SYSLOG "full at "+STR$(volume)+" l"
DELAY 1000
GOTO 10
