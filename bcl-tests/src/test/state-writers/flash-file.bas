' Overwrites the text of a reserved file, which spans pages of the host, with the count at both ends.
DIM text$(9001)
OPEN "F_R:count.txt" AS 1
READ 1,text$
CLOSE 1
n=VAL(MID$(text$,1,9))
IF MID$(text$,1,9)<>MID$(text$,8992,9) THEN SYSLOG "torn"
OPEN "F_A:count.txt" AS 1
10 SYSLOG STR$(n)
n=n+1
text$=SPRINTF$("%09lu",n)+MID$(text$,10,8982)+SPRINTF$("%09lu",n)
SEEK 1,0
WRITE 1,text$,9000
GOTO 10
