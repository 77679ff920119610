' Runs until the first upload takes its place.
SYSLOG "0"
10 GOTO 10
