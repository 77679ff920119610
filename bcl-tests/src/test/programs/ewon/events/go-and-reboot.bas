// run: --tags ../tags/parts/tags.csv
PRINT GETSYS PRG,"RUNSRC";" ";n%;" ";Count@;" ";Starts@
n% = 9 : Count@ = Count@ + 1 : Starts@ = Starts@ + 1
IF Starts@ = 1 THEN GO
IF Starts@ = 2 THEN REBOOT
// out: 4 0 0 0
// out: 3 0 1 1
// out: 4 0 0 2
