DIM small$(4), raw$(12)
line$="key= -215,rest"
part$=MID$(line$,1,3) : SYSLOG part$ ' out: key
part$=MID$(line$,11) : SYSLOG part$ ' out: rest
part$=MID$(line$,20,3) : SYSLOG "["+part$+"]" ' out: []
part$="<"+MID$(line$,2,2)+MID$(line$,13,9)+">" : SYSLOG part$ ' out: <eyst>
part$=MID$(part$,2,4) : SYSLOG part$ ' out: eyst
SYSLOG STR$(VAL(MID$(line$,5,4))) ' out: -21
SYSLOG STR$(VAL(MID$(line$,5))) ' out: -215
SYSLOG STR$(VAL(MID$(line$,7,0))) ' out: 0
IF MID$(line$,1,3)="key" THEN SYSLOG "same" ' out: same
IF MID$(line$,1,4)<>"key" THEN SYSLOG "longer" ' out: longer
IF MID$(line$,12,9)="est" THEN SYSLOG "ends with the text" ' out: ends with the text
IF MID$(line$,2,4)<>part$ THEN SYSLOG "other" ' out: other
raw$="12é4567" : MIDSET raw$,5,1,0
IF raw$="12é4" THEN SYSLOG STR$(VAL(raw$)) ' out: 12
SYSLOG STR$(VAL(MID$(raw$,6,5))) ' out: 67
small$=MID$(line$,1,3) : SYSLOG small$ ' out: key
small$=MID$(line$,1,4) ' says: cut to the 3 characters
SYSLOG small$ ' out: key
small$="a"+MID$(line$,1,3) ' says: cut to the 3 characters
SYSLOG small$ ' out: ake
part$=MID$(raw$,13,1) ' fails: position 13 is outside the string
