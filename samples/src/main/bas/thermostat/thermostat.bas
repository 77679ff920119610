' Thermostat for a Barionet: relay 1 heats, by the first 1-wire sensor.
' Inputs 1 and 2 raise and lower the set point, which is kept in SETUP.
' Temperatures are in 1/16 degree, as the sensor gives them.
#define SENSOR 601
#define NO_SENSOR 4096
#define HEATER 1
#define WARMER 201
#define COOLER 202
#define HALF_DEGREE 8
#define FACTORY_SETTING 320

DIM setPoint, temperature, keys, lastKeys, fault, setup$

OPEN "STP:512" AS 0
READ 0,setup$
CLOSE 0
setPoint=MIDGET(setup$,1,2)
IF setPoint=0 THEN setPoint=FACTORY_SETTING

10 keys=IOSTATE(WARMER)-IOSTATE(COOLER)
IF AND(keys<>0,lastKeys=0) THEN GOSUB 100
lastKeys=keys
temperature=IOSTATE(SENSOR)
IF temperature=NO_SENSOR THEN GOSUB 200 ELSE GOSUB 300
DELAY 200
GOTO 10

' A key was pressed. The set point stays from 5 to 30 degrees.
100 IF OR(setPoint+keys*HALF_DEGREE<80,setPoint+keys*HALF_DEGREE>480) THEN RETURN
setPoint=setPoint+keys*HALF_DEGREE
MIDSET setup$,1,2,setPoint
OPEN "STP:512" AS 0
WRITE 0,setup$,2
CLOSE 0
SYSLOG SPRINTF$("set point %0.1F",setPoint*10/16)
RETURN

' Without a sensor the heater is off.
200 IOCTL HEATER,0
IF fault=0 THEN SYSLOG "no sensor"
fault=1
RETURN

' The register has 16 bits, so a frost reads as a large number.
300 fault=0
IF temperature>32767 THEN temperature=temperature-65536
IF temperature<=setPoint-HALF_DEGREE THEN IOCTL HEATER,1
IF temperature>=setPoint+HALF_DEGREE THEN IOCTL HEATER,0
RETURN
