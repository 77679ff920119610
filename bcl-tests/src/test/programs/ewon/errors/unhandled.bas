// run: --for 25s
TSET 1,10
ONTIMER 1,"GOSUB share"
END
share:
PRINT "tick"
x = 1/n% // fails: division by zero (error 32) ' says: division by zero (error 32)
n% = 0
RETURN
// chain: in share, called from unhandled.bas:3
// out: tick
// out: tick
