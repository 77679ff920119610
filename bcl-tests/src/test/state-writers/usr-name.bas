// Renames a file that the device started with, again and again.
IF (FS "count","/usr/name") <> 1 THEN PRINT "torn"
n% = VAL (FS "ls","/usr/name",0)
again:
PRINT n%
FS "mv","/usr/name/" + STR$ n%,"/usr/name/" + STR$ (n% + 1)
n% = n% + 1
GOTO again
