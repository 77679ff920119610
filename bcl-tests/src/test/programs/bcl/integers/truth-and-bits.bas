a=6
SYSLOG STR$(a>5)+" "+STR$(a<>6)+" "+STR$(a > = 6)+" "+STR$(NOT(a=6))+" "+STR$(NOT(a)) ' out: -1 0 -1 0 -7
SYSLOG STR$(AND(a>1,a))+" "+STR$(OR(a=0,8,1))+" "+STR$(XOR(a=6,a>0))+" "+STR$(AND(a)) ' out: 6 9 0 6
IF AND(a,1) THEN SYSLOG "odd" ELSE SYSLOG "even" ' out: even
IF NOT(a) THEN SYSLOG "NOT is bitwise" ' out: NOT is bitwise
n=32
SYSLOG STR$(SHL(3,4))+" "+STR$(SHR(-1,28))+" "+STR$(SHL(1,n))+" "+STR$(SHR(a,n-31))+" "+STR$(SHR(a,-1)) ' out: 48 15 0 3 0
s$="x"
IF s$ THEN SYSLOG "text is true" ' out: text is true
IF AND(s$,"") THEN SYSLOG "empty is true"
