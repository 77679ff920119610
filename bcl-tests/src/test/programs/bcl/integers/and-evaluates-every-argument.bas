DIM t(1)
i=2 t(0)=0
IF AND(i<2,t(i)=0) THEN SYSLOG "never" ' fails: index 2 is outside t, which runs from 0 to 1 (error 31)
