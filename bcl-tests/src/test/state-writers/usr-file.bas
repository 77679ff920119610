// Appends blocks of 1,000 bytes.
OPEN "/usr/log.txt" FOR BINARY APPEND AS 1
size% = FS "size","/usr/log.txt"
n% = size% / 1000
IF n% * 1000 <> size% THEN PRINT "torn"
again:
PRINT n%
n% = n% + 1
block$(1 TO 1000) = STR$ n%
PUT 1,block$
GOTO again
