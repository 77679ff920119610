ONERROR "PRINT GETSYS PRG,'EVTINFO' : step% = step%+1 : GOTO 'try' + STR$ step%"
SETSYS PRG,"RESUMENEXT",8
step% = 0
@down
try1: TSET 1,1 : ONTIMER 1,"GOTO double" : END
double: TSET 1,0 : s$ = "x"
again: s$ = s$ + s$ : GOTO again
try2: TSET 2,1 : ONTIMER 2,"GOTO back" : END
back: TSET 2,0 : RETURN
try3: END
FUNCTION down
  @down
ENDFN
// out: 12
// out: 14
// out: 13
