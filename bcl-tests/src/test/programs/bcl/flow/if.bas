FOR i=0 TO 3
  IF i>1 THEN IF i=3 THEN r$=r$+"a" ELSE r$=r$+"b" ELSE r$=r$+"c"
  IF i=0 THEN ' a comment still opens a block
    r$=r$+"0"
  ELSE
    IF i=1 THEN
      r$=r$+"1"
    ENDIF
  ENDIF
NEXT
SYSLOG r$ ' out: c0c1ba
IF i THEN FOR j=1 TO 3 : sum=sum+j : NEXT j : SYSLOG STR$(sum) ' out: 6
