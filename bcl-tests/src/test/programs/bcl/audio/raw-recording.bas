' run: --target audio --set audio.tone=1000 --set audio.tone.level=-6
DIM _Md$(4000)
OPEN "AUD:11,32,"+STR$(&H608) AS 1
WRITE 1,"2",-2
DELAY 110
READ 1,_Md$,2000
SYSLOG STR$(LASTLEN(1)) ' out: 0
READ 1,_Md$,1000
SYSLOG STR$(LASTLEN(1)) ' out: 1000
READ 1,_Md$
SYSLOG STR$(LASTLEN(1)) ' out: 600
' Two samples a quarter of a period apart give the amplitude.
a=(MIDGET(_Md$,1,2)+32768)%65536-32768
b=(MIDGET(_Md$,5,2)+32768)%65536-32768
SYSLOG STR$((a*a+b*b)/1000000) ' out: 269
READ 1,s$,-13
SYSLOG STR$(LASTLEN(1)) ' out: -6
DELAY 500
SEEK 1,0
READ 1,_Md$
SYSLOG STR$(LASTLEN(1)) ' out: 0
