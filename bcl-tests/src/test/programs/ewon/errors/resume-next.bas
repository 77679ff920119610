ONERROR "PRINT 'handler ';GETSYS PRG,'EVTINFO';' ';GETSYS PRG,'LSTERR'"
SETSYS PRG,"RESUMENEXT",1
x$ = CHR$ 300 : PRINT "next ";GETSYS PRG,"LSTERR" // says: from 0 to 255, not 300 (error 5)
// out: next 5
SETSYS PRG,"LSTERR",-1
SETSYS PRG,"RESUMENEXT",13
@inner
IF SQRT (-1) > 0 THEN
  PRINT "neither"
ELSE
  PRINT "nor"
ENDIF
PRINT "behind ";GETSYS PRG,"LSTERR"
// out: inside 33
// out: behind 32
// out: handler 5 -1
FUNCTION inner
  x$ = GET 1
  PRINT "inside ";GETSYS PRG,"LSTERR"
ENDFN
