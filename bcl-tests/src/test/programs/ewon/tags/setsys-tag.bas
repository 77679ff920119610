// run: --tags parts/tags.csv
IF Starts@ > 0 THEN GOTO restarted
Starts@ = 1
SETSYS TAG,"load",1
PRINT GETSYS TAG,"name";" ";GETSYS TAG,"AlHigh";" ";GETSYS TAG,"TAGVALUE" // out: Level 80.000000 50
SETSYS TAG,"AlHigh",40
PRINT ALSTAT 1; : SETSYS TAG,"save" : PRINT ALSTAT 1 // out: 02
SETSYS TAG,"Name","Copy" : SETSYS TAG,"TagValue",7 : SETSYS TAG,"DoSetVal",1 : SETSYS TAG,"save"
PRINT GETSYS TAG,"Id";" ";Copy@;" ";GETSYS PRG,"NBTAGS" // out: 10 7.00 7
CFGSAVE
SETSYS TAG,"load","Count" : SETSYS TAG,"DoDelete",1 : SETSYS TAG,"save"
PRINT GETSYS PRG,"NBTAGS" // out: 6
REBOOT
restarted:
SETSYS TAG,"load","Copy"
PRINT GETSYS PRG,"NBTAGS";" ";GETSYS TAG,"AlHigh" // out: 7 40.000000
