// run: --lenient
IF 1=2 THEN
  v$ = a$.field // warning 10: error 0 if this is reached
ENDIF
PRINT "ran" // out: ran
ONERROR "PRINT 'error ';GETSYS PRG,'EVTINFO'"
SETSYS PRG,"RESUMENEXT",8
this is no statement // warning 6: error 0 if this is reached
PRINT "not reached"
// out: error 0
