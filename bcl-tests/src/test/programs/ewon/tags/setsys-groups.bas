// run: --tags parts/config.txt
SETSYS SYS,"load"
PRINT GETSYS SYS,"identification";" ";GETSYS SYS,"IOSrvData1:GlobAddrA" // out: Pump house 7
SETSYS SYS,"IOSrvData[MODBUS]:PollRateA",500
SETSYS SYS,"load"
PRINT GETSYS SYS,"IOSrvData[MODBUS]:PollRateA" // out: 2000
SETSYS SYS,"IOSrvData[MODBUS]:PollRateA",500 : SETSYS SYS,"save" : SETSYS SYS,"load"
PRINT GETSYS SYS,"IOSrvData1" // out: PollRateA:500¶GlobAddrA:7
SETSYS COM,"load" : SETSYS COM,"EthIP","10.1.1.1" : SETSYS COM,"save"
SETSYS INF,"load"
PRINT GETSYS INF,"LANIP";" ";GETSYS INF,"SerNum" = GETSYS PRG,"SERNUM" // out: 10.1.1.1 1
SETSYS USER,"load","adm" : SETSYS USER,"Login","eve" : SETSYS USER,"save" : SETSYS USR,"load",-1
PRINT GETSYS USER,"Id";" ";GETSYS USER,"Login";" ";GETSYS USER,"EMA" // out: 2 eve adm@example.org
PRINT "[";GETSYS SYS,"Unheard";"]" // says: has no field "Unheard"
// out: []
OPEN "exp:$dtCF" FOR BINARY INPUT AS 1
all$ = GET 1,9999
PRINT INSTR 1,all$,"secret";" ";0 < INSTR 1,all$,'3;"Flow"' // out: 0 1
before% = MEMORY "VAR" : more$ = "12345"
PRINT before% - MEMORY "VAR";" ";MEMORY "TOT" = MEMORY "VAR" + MEMORY "PROG" // out: 5 1
