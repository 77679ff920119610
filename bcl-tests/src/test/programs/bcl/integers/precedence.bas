SYSLOG STR$(1+2*3^2) ' out: 19
SYSLOG STR$(-3^2)+" "+STR$(2^3^2)+" "+STR$(2*-3) ' out: 9 64 -6
SYSLOG STR$(20-6-4)+" "+STR$(100/7%4)+" "+STR$(+(1+2)*3) ' out: 10 2 9
