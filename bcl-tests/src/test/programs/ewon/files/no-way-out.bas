SETSYS PRG,"RESUMENEXT",9
FUNCTION refused($name$)
  SETSYS PRG,"LSTERR",-1
  OPEN $name$ FOR BINARY OUTPUT AS 1
  PRINT GETSYS PRG,"LSTERR";" ";
  CLOSE 1
ENDFN
@refused("../x") @refused("file:/usr/../../x") @refused("/tmp/x") @refused("..\x") @refused("C:/x") @refused("x" + CHR$ 0 + "y")
PRINT FS "count","/usr/..";" ";FS "count","/usr" // out: 33 33 33 33 33 33 -1 0
ERASE "x"
PRINT GETSYS PRG,"LSTERR" // out: 0
