// run: --show var.fresh% --show var.table(2)
a% = 6 : s$ = "ab"
DIM table(2) : table(2) = 4
PRINT VAL "12";" ";VAL " -1.5 ";" ";VAL "" // out: 12 -1.50 0
PRINT VAL "a%*7";" ";VAL "a%*8";" ";VAL "a%/4";" ";VAL "table(2)+1" // out: 42 48 1.50 5.00
PRINT VAL "s$ + 'c' + s$(1)";" ";VAL "@twice$(s$)";" ";VAL "unknown%+1" // out: abca abab 1
x = VAL "@bump(a%)"
PRINT a%;" ";@inside% // out: 7 8
SETSYS PRG,"RESUMENEXT",9
x = VAL "1 +"
PRINT GETSYS PRG,"LSTERR" // out: 0
x = VAL "VAL '1+1'"
PRINT GETSYS PRG,"LSTERR" // out: 35
x = VAL "1/(a%-7)"
PRINT GETSYS PRG,"LSTERR" // out: 32
SETSYS PRG,"RESUMENEXT",0
TSET 1,1
ONTIMER 1,"fresh%=" + STR$ a% + ":TSET 1,0:IF fresh%=7 THEN GOSUB 2nd-label ELSE PRINT 'no'"
END
2nd-label: PRINT "called" : RETURN // out: called
FUNCTION twice$($t$)
  $twice$ = $t$ + $t$
ENDFN
FUNCTION inside%
  $one% = 1 : $word$ = "xy"
  $inside% = 1 + VAL "a% * $one% + LEN $word$ - 2"
ENDFN
FUNCTION bump(@$n)
  $n = $n + 1
ENDFN
// out: var.fresh%=7
// out: var.table(2)=4
