// run: --for 3h --tags ../tags/parts/tags.csv --set tag.Count=4@30m --set var.go%=1@1h
eWON_cyclic_section:
IF IOMOD "Count" THEN PRINT TIME$;" count" // out: 01/01/2026 00:30:00 count
IF go% THEN PRINT TIME$;" go" : go% = 0 // out: 01/01/2026 01:00:00 go
IF TGET 1 THEN PRINT TIME$;" timer" : TSET 1,0 // out: 01/01/2026 02:00:00 timer
IF TIME$ = "01/01/2026 02:30:01" THEN PRINT "second" : HALT // out: second
END
eWON_init_section:
TSET 1,7200
