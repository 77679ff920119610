' run: --target audio
DIM _Md$(8000), status<GOSUB 9>
MIDSET _Md$,1,1,255
' 8 kHz mu-law, which waits for 500 ms of data.
OPEN "AUD:11,2,"+STR$(&H808)+",500" AS 1
WRITE 1,_Md$,3999
DELAY 250
SYSLOG STR$(status(17))+" "+STR$(status(6))+" "+STR$(FILESIZE(1))+" "+STR$(status(5)) ' out: 0 3999 61537 64
WRITE 1,_Md$,1
DELAY 100
SYSLOG STR$(status(17))+" "+STR$(status(6)/400)+" "+STR$(status(9)) ' out: 1 7 0
WRITE 1,"",0
SYSLOG STR$(status(17))+" "+STR$(status(6)) ' out: 0 0
DELAY 1000
SYSLOG STR$(status(9)) ' out: 10

' A WRITE waits for room, and a CLOSE with a parameter for the end.
t=_TMR_(0)
FOR n=1 TO 10 WRITE 1,_Md$,8000 NEXT n
SYSLOG STR$((_TMR_(0)-t)/100) ' out: 18
CLOSE 1,1
SYSLOG STR$((_TMR_(0)-t)/100) ' out: 100

' A delay in bytes, and a CLOSE that does not wait.
OPEN "AUD:11,6,"+STR$(&H808)+",500" AS 1
WRITE 1,_Md$,500
SYSLOG STR$(status(17)) ' out: 1
WRITE 1,_Md$,8000
t=_TMR_(0)
CLOSE 1
SYSLOG STR$((_TMR_(0)-t)/100) ' out: 0
END
9 LOCAL index
READ 1,s$,-index
status=LASTLEN(1)
RETURN
