// run: --lenient
IF 1 THEN // warning 1: this IF has no ENDIF
  PRINT "no error" // out: no error
