DIM print(1), false
true=5 systime=6 print(1)=7 false=8
SYSLOG STR$(true)+STR$(systime)+STR$(print(1))+STR$(false) ' out: 5678
