' run: --target audio --display none --set key.10=press --set key.3.5=1@2s --set key.3.5=1@3s --set key.3.5=0@4s
SYSLOG STR$(FILESIZE(-2))+" "+STR$(LASTLEN(-2)) ' out: 0 2
FOR n=1 TO 4
  READ -2,k$,1
  SYSLOG STR$(_TMR_(0)/1000)+SPRINTF$(" %04X ",MIDGET(k$,1,2))+STR$(LASTLEN(-2))
NEXT n
' out: 0 008A 1
' out: 0 000A 0
' out: 2 0385 0
' out: 4 0305 0
READ -2,k$,0
SYSLOG STR$(LEN(k$)) ' out: 0
