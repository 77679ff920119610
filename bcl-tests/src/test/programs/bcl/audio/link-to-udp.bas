' run: --target audio --set audio.tone=800 --set io.201=1@1500ms --show audio.out.pitch --show audio.out.level
DIM peers(1,1)
OPEN "UDP::4000" AS 1
OPEN "AUD:11,1,"+STR$(&HD08)+",100" AS 2
WRITE 2,"1",-19
WRITE 2,"1",-20
LINK 2,1,peers
DELAY 300
READ 2,s$,-17
SYSLOG STR$(LASTLEN(2)) ' out: 0

' The table is live, and a packet that is no audio waits for the program without holding up the sound.
peers(1,0)=RESOLVE("127.0.0.1")
peers(1,1)=4000
WRITE 1,"hello",0,"127.0.0.1",4000
DELAY 1000
READ 2,s$,-19
SYSLOG STR$(AND(LASTLEN(2)>=80,LASTLEN(2)<=120)) ' out: -1
READ 1,s$
SYSLOG s$+" "+STR$(LASTLEN(1))+" "+STR$(IOSTATE(1)) ' out: hello 5 0
DELAY 500
SYSLOG STR$(IOSTATE(1)) ' out: 1
READ 2,s$,-18
SYSLOG STR$(LASTLEN(2)) ' out: 1
READ 2,s$,-15
SYSLOG STR$(LASTLEN(2)) ' out: -21

' The link ends with its port.
CLOSE 1
DELAY 500
READ 2,s$,-17
SYSLOG STR$(LASTLEN(2)) ' out: 0
READ 2,s$
SYSLOG STR$(LASTLEN(2)) ' out: 172
' out: audio.out.pitch=0
' out: audio.out.level=-96
