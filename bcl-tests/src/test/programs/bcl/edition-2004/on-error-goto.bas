' run: --dialect bcl-2004
ON ERROR GOTO 90
10 n=n+1
IF n<3 THEN n=n/0
GOSUB 50
SYSLOG "never"
50 n=n%0
RETURN
90 SYSLOG STR$(_ERR_)+" "+STR$(_ERL_) ' out: 8 4 ' out: 8 4 ' out: 8 7
IF n<3 THEN GOTO 10
