GOSUB 10
10 SYSLOG "twice" ' out: twice ' out: twice
RETURN ' fails: (error 26)
