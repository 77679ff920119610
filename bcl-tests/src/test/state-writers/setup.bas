' The count stands at both ends of a block of SETUP.
DIM block$
OPEN "STP:512" AS 0
READ 0,block$
CLOSE 0
n=MIDGET(block$,1,4)
IF n<>MIDGET(block$,197,4) THEN SYSLOG "torn"
10 SYSLOG STR$(n)
n=n+1
MIDSET block$,1,4,n
MIDSET block$,197,4,n
OPEN "STP:512" AS 0
WRITE 0,block$,200
CLOSE 0
GOTO 10
