s$ = "gateway"
PRINT s$(1);s$(5 TO);"|";s$(2 TO 4);"|";s$(5 TO 99);"|";s$(9 TO);"|";s$(3 TO 2);"|" // out: gway|ate|way|||
s$(1) = "G" : s$(5 TO 7) = "X"
PRINT s$;"|";LEN s$ // out: GateX  |7
PRINT "it's";'a "b" // c : d' // out: it'sa "b" // c : d
PRINT INSTR 1,"a;b;c",";";INSTR 3,"a;b;c",";";INSTR 1,"abc","x";INSTR 1,"abc",CHR$ 0 // out: 2401
PRINT "[";LTRIM "  x ";"][";RTRIM "  x ";"]" // out: [x ][  x]
PRINT ASCII "Az";" ";ASCII "";" ";LEN "é";" ";CHR$ 233 // out: 65 0 1 é
PRINT HEX$ 255;" ";HEX$ (-1);" ";DEC "1f";" ";DEC "123456789" // out: 000000FF FFFFFFFF 31 591751049
PRINT BIN$ 6 // out: 00000000000000000000000000000110
PRINT "one" + CHR$ 13 + CHR$ 10 + "two"
// out: one
// out: two
PRINT "no ";
PRINT "break" // out: no break
PRINT AT 4,1 "x" // out:    x
PRINT #1,"screen" // out: screen
