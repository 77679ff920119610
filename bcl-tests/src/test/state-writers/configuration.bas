// The count stands in a setting and in the description of a tag.
SETSYS SYS,"load"
SETSYS TAG,"load","Count"
text$ = GETSYS SYS,"Information"
IF text$ <> (GETSYS TAG,"Description") THEN PRINT "torn"
n% = VAL ("0" + text$)
again:
PRINT n%
n% = n% + 1
SETSYS SYS,"Information",STR$ n% : SETSYS SYS,"save"
SETSYS TAG,"Description",STR$ n% : SETSYS TAG,"save"
CFGSAVE
GOTO again
