' run: --target audio
DIM _Mf$(1500), show<GOSUB 9>
show("11,1,"+STR$(&H408)+",0,0,77") ' out: 172 128 0 1 160 77
show("11,1,"+STR$(&H508)+",0,80,-5") ' out: 92 128 8 1 80 -5
show("11,1,"+STR$(&H60C)) ' out: 492 128 111 1 240 0
show("11,33,"+STR$(&H618)) ' out: 972 128 105 1 480 0
show("11,1,"+STR$(&H162C)) ' out: 1312 128 10 1 325 0
show("11,33,"+STR$(&H1630)) ' out: 1312 128 108 1 325 0
show("11,1,"+STR$(&H1620)) ' out: 1312 128 127 1 325 0
show("2,1,"+STR$(&H453)) ' out: 400 128 14 1 2160 0

OPEN "AUD:11,1,"+STR$(&H808) AS 1
MIDSET _Mf$,2,1,8
WRITE 1,_Mf$,172
SYSLOG STR$(LASTLEN(1)) ' out: -1
MIDSET _Mf$,2,1,0
WRITE 1,_Mf$,172
SYSLOG STR$(LASTLEN(1)) ' out: 172
END
' The size and header of the second frame.
9 LOCAL mode$
OPEN "AUD:"+mode$ AS 1
DELAY 200
READ 1,_Mf$
READ 1,_Mf$
t$=STR$(LASTLEN(1))+" "+STR$(MIDGET(_Mf$,1,1))+" "+STR$(MIDGET(_Mf$,2,1))+" "+STR$(MIDGET(_Mf$,3,-2))
SYSLOG t$+" "+STR$(MIDGET(_Mf$,5,-4))+" "+STR$(MIDGET(_Mf$,9,-4))
CLOSE 1
RETURN
