top=&H7fffFFFF
SYSLOG STR$(top+1)+" "+STR$(top*2)+" "+STR$(-2147483648)+" "+STR$(&HFFFFFFFF) ' out: -2147483648 -2 -2147483648 -1
a=-7 b=2
SYSLOG STR$(a/b)+" "+STR$(a%b)+" "+STR$(7%-b)+" "+STR$((top+1)/-1) ' out: -3 -1 1 -2147483648
SYSLOG STR$(0100)+" "+STR$(b^31)+" "+STR$(b^-1)+" "+STR$(-1^-3)+" "+STR$(0^0) ' out: 100 -2147483648 0 -1 1
