// Logs each count as an event. The samples, the alarms and the export's mark share the state with them.
OPEN "exp:$dtEV" FOR TEXT INPUT AS 1
more:
line$ = GET 1
at% = INSTR 1,line$,"count "
IF at% = 0 THEN GOTO other
logged% = VAL line$(at% + 6 TO at% + 13)
IF (n% > 0) AND (logged% <> n% + 1) THEN PRINT "torn"
n% = logged%
other:
IF NOT EOF 1 THEN GOTO more
CLOSE 1
IF n% > 1 THEN @expect("$dtHL $tnLevel",";100;") : @expect("$dtAH","Level")
again:
PRINT n%
n% = n% + 1
Level@ = (n% MOD 2) * 100
LOGIO "Level"
IF n% = 1 THEN WRITEEBD "$dtHL $tnLevel $stL $ut","/usr/sent.txt"
text$(1 TO 8) = STR$ n%
LOGEVENT "count " + text$
GOTO again

FUNCTION expect($export$,$text$)
  OPEN "exp:" + $export$ FOR BINARY INPUT AS 1
  $start$ = GET 1,500
  CLOSE 1
  IF (INSTR 1,$start$,$text$) = 0 THEN PRINT "torn"
ENDFN
