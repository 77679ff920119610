FOR i=3 TO 2 : SYSLOG "never" : NEXT
last=2
FOR j=5 TO last : SYSLOG "never" : NEXT
FOR k=1 TO last : last=100 : laps=laps+1 : NEXT
SYSLOG STR$(i)+STR$(j)+STR$(k)+STR$(laps) ' out: 3532
FOR k=1 TO 100 : IF k=4 THEN k=100
NEXT
SYSLOG STR$(k) ' out: 101
DIM c(1)
FOR c(1)=1 TO 3 : n=n+c(1) : NEXT c(1)
SYSLOG STR$(n) ' out: 6
