GOTO 10
IF 0 THEN ' warning 1: unreachable
10 SYSLOG "in then" ' out: in then
  GOTO 20
ELSE
  SYSLOG "never" ' warning 3: unreachable
20 SYSLOG "in else" ' out: in else
ENDIF
FOR i=1 TO 4
  IF i%2 THEN GOTO 30
  even=even+i
30 NEXT i
SYSLOG STR$(even) ' out: 6
