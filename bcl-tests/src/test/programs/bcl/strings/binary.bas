DIM _Mb$(12)
MIDSET _Mb$,1,4,&H64636261
MIDSET _Mb$,6,-4,&H65666768
MIDSET _Mb$,11,2,-2
SYSLOG _Mb$+"|"+MID$(_Mb$,6,4)+"|"+MID$(_Mb$,3,6)+"|"+STR$(INSTR(-6,_Mb$,"g"))+STR$(INSTR(1,_Mb$,"g")) ' out: abcd|efgh|cd|80
SYSLOG STR$(MIDGET(_Mb$,11,1))+" "+STR$(MIDGET(_Mb$,11,2))+" "+STR$(MIDGET(_Mb$,11,-2))+" "+STR$(MIDGET(_Mb$,9,4)) ' out: 254 65534 65279 -130968
t$="0123456789" u$="abcdef"
MIDCPY t$,2,3,u$
MIDCPY t$,7,2,u$,5
MIDCPY t$,10,3,"XY"
SYSLOG t$ ' out: 0abc45ef8XY
MIDSET _Mb$,12,2,0 ' fails: 2 bytes at position 12 are outside the string, which runs from 1 to 12 (error 46)
