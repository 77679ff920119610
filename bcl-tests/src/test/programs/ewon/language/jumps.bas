FOR i%=3 TO 1
  PRINT "once ";i% // out: once 3
NEXT i%
s%=-2
FOR i%=5 TO 1 STEP s%
  PRINT i%;
NEXT i%
PRINT // out: 531
FOR i%=1 TO 3
  where$ = "case" + STR$ i%
  GOSUB where$
  IF i%=2 THEN GOTO "out"
NEXT i%
out:
// out: 1
// out: 2
// out: 2
where$ = "LAST"
GOTO where$
case1: PRINT 1
case2: PRINT 2
RETURN
last:
@leave
PRINT "not reached"
away: PRINT "left the function" // out: left the function
GOSUB ends
PRINT "not reached"
ends: END
FUNCTION leave
  GOTO away:
ENDFN
