' run: --for 1s --set card.1=12345 --set card.2=26:255:1@100ms --set card.1=34:0xFFFF0001@200ms
' run: --set card.1=37:1:1@300ms --set card.2=bits:1010@400ms --set card.1=44:0x123456789AB@500ms --show card.2
DIM in$(20)
OPEN "RDR:" AS 3
SYSLOG STR$(MEDIATYPE(3)) ' out: 14
1 READ 3,in$
IF LASTLEN(3)=0 THEN GOTO 1
t$=""
FOR i=1 TO LASTLEN(3) t$=t$+SPRINTF$("%02X",MIDGET(in$,i,1)) NEXT i
SYSLOG t$
GOTO 1
' out: 1A00181CC0
' out: 9A7F800080
' out: 227FFF800080
' out: 258000800010
' out: 84A0
' out: 2C123456789AB0
' out: card.2=bits:1010
