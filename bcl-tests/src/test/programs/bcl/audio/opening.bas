' run: --target audio
ON ERROR GOSUB 9
OPEN "AUD:4,0,8" AS 1 ' says: no audio mode 4
OPEN "AUD:2,0,6" AS 1 ' says: names no sampling rate
OPEN "AUD:11,0,"+STR$(&HC09) AS 1 ' says: names no sampling rate
OPEN "AUD:11,0,"+STR$(&HF08) AS 1 ' says: format 3 is reserved
OPEN "AUD:11,0,8" AS 1 ' says: neither the encoder
OPEN "AUD:11,0,"+STR$(&HE30) AS 1 ' says: both ways only up to 32 kHz
OPEN "AUD:one" AS 1 ' out: error 33
OPEN "AUD:1" AS 1
SYSLOG STR$(MEDIATYPE(1))+" "+STR$(FILESIZE(1)) ' out: 17 65536
OPEN "AUD:2" AS 2 ' out: error 34
WRITE 1,"1",-15 ' says: no audio parameter 15
WRITE 1,"loud",-12 ' says: keeps its value
READ 1,s$,-21 ' says: no audio status 21
WRITE 1,"2",-18
READ 1,s$,-8
SYSLOG STR$(LASTLEN(1)) ' out: 2
OPEN "UDP::4000" AS 2
LINK 1,2 ' out: error 4
LINK 2,2 ' out: error 33
LINK 1,1 ' out: error 33
LINK 1,5 ' out: error 33
END
9 SYSLOG "error "+STR$(_ERR_)
RETURN
