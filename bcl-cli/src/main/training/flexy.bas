DIM table(4)
FOR i% = 1 TO 4
  table(i%) = @twice(i%)
NEXT i%
Level@ = table(4)
IF Level@ > 2 THEN
  PRINT "level " + STR$(Level@); " "; LEN(TIME$)
ENDIF
ONTIMER 1, "GOTO tick"
TSET 1, 1
END
tick:
ticks% = ticks% + 1
END
FUNCTION twice($n%)
  $twice = 2 * $n%
ENDFN
