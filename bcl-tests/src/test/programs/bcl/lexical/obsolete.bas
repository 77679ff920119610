DELAY 250
SYSLOG STR$(TRUE)+" "+STR$(FALSE)+" "+STR$(SYSTIME/10)+" "+STR$(ISEQV("a","a")) ' out: -1 0 25 -1
PRINT "a";"b","c";
PRINT 12 ' out: ab      c12
PRINT ' out:
EXEC "x" ' says: EXEC has no function
PRINT "unfinished"; ' out: unfinished
