again:
n% = Count@
PRINT n%
Count@ = n% + 1
GOTO again
