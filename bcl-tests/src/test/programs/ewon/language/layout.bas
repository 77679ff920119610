a%=1b%=2 @show
IF a%=1THEN PRINT "short" : PRINT "both" ELSE PRINT "no" ENDIF
// out: 12
// out: short
// out: both
IF a%=2 THEN PRINT "no" ELSE PRINT "else" // out: else
IF(a%=2)OR(b%=2)THEN // a comment still opens a block
  IF a%=2 THEN
  ELSE IF b%=2 THEN
    PRINT "nested" // out: nested
  ENDIF ENDIF
ENDIF
IF a%=2 THEN PRINT "no"
ELSE
  PRINT "continued" REM a remark
ENDIF
// out: continued
g=1.5 g%=2 g$="three" do=4 pos%=5 remark=6
g:
PRINT g;g%;g$;@g;do;pos%;remark // out: 1.502three7.004.0056.00
PRINT LEN g$ - 1;" ";STR$ g% + "!" // out: 4 2!
PRINT "a" g% // warning 11: ';' is missing
// out: a2
FUNCTION show
  PRINT a%;b%
ENDFN
FUNCTION g
  $g = 7
ENDFN
