ewon_cyclic_section:
laps% = laps% + 1
PRINT "lap ";laps%
IF laps% = 1 THEN @spin
IF laps% = 2 THEN HALT
END
EWON_INIT_SECTION:
PRINT "init ";GETSYS PRG,"RUNSRC"
TSET 1,1
ONTIMER 1,"PRINT 'timer ';GETSYS PRG,'EVTINFO'"
END
FUNCTION spin
$wait: IF GETSYS PRG,"MSEC" < 2500 THEN GOTO $wait
PRINT "never interrupted"
ENDFN
// out: init 4
// out: lap 1
// out: never interrupted
// out: timer 1
// out: timer 1
// out: lap 2
