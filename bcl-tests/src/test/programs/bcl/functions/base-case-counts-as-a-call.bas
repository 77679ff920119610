DIM down <GOSUB 100>
SYSLOG STR$(down(22)) ' out: 22
SYSLOG STR$(down(23))
END
100 LOCAL n
IF n=0 THEN down=0 ELSE down=down(n-1)+1 ' fails: (error 25)
RETURN
' chain: in down(), called from base-case-counts-as-a-call.bas:6 (22 times)
' chain: in down(), called from base-case-counts-as-a-call.bas:3
