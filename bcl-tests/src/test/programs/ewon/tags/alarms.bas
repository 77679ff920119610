// run: --tags parts/tags.csv --set tag.Door=1@10s --set tag.Door=0@15s --set tag.Door=1@20s --set tag.Door=0@40s
FUNCTION try($level)
  Level@ = $level
  SETSYS TAG,"load","Level"
  PRINT ALSTAT "Level";"/";GETSYS TAG,"AlType";" ";
ENDFN
@try(80) @try(81) @try(79) @try(77) @try(95) ALMACK "Level","eve" @try(85) @try(50) @try(9) @try(4) @try(50)
ALMACK "Level","" @try(50)
PRINT // out: 0/0 2/1 2/1 4/1 2/4 3/1 0/0 2/2 2/5 4/5 0/0 
ONCHANGE "Door","PRINT TIME$;' change ';ALSTAT 6"
ONALARM "Door","PRINT TIME$;' alarm ';ALSTAT GETSYS PRG,'EVTINFO'"
SETSYS PRG,"RESUMENEXT",9
ALMACK "Level",""
PRINT GETSYS PRG,"LSTERR" // out: 28
// out: 01/01/2026 00:00:10 change 1
// out: 01/01/2026 00:00:15 change 0
// out: 01/01/2026 00:00:20 change 1
// out: 01/01/2026 00:00:30 alarm 2
// out: 01/01/2026 00:00:40 change 0
// out: 01/01/2026 00:00:40 alarm 0
