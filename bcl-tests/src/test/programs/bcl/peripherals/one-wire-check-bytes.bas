' run: --target barionet50 --set rom.1=02-1C-B8-01-00-00-00
OPEN "OWR:" AS 1
q$="XT\x01\x33R\x08" GOSUB 900 ' out: =021CB801000000A2
END
#include parts/bus.bas
