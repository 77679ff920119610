counter=1
IF countr>5 THEN OPEN "AUD:1,0,0" AS 1 ' warning 4: did you mean counter? ' warning 23: barionet has no audio
IF counter=0 THEN SYSLOG MD5$("a",1,1) ' warning 26: has no MD5$
GOTO 10
SYSLOG "skipped" ' warning 1: unreachable
SYSLOG "also skipped"
10 END
20 SYSLOG "never called" ' warning 4: unreachable
RETURN
END
