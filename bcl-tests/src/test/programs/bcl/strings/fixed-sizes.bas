DIM small$(4), _Mbig$(600)
small$="abcd" ' says: (warning 58)
SYSLOG small$ ' out: abc
small$="a"
small$=small$+STR$(1234) ' says: (warning 58)
SYSLOG small$ ' out: a12
FOR i=1 TO 30 : long$=long$+"0123456789" : NEXT ' says: (warning 57)
_Mbig$=long$+long$ ' says: (warning 57)
SYSLOG STR$(LEN(long$))+" "+STR$(LEN(_Mbig$)) ' out: 255 255
