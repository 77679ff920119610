// run: --tags parts/tags.csv --show tag.Energy
Count@ = 2.9 : level@ = level@ + 1 : SETIO "1-Note",12
PRINT Count@;" ";GETIO "Level";" ";GETIO 9;" ";GETIO (-1);" ";GETIO 0 // out: 2 51.00 12 2 51.00
PRINT TYPE$(Count@);" ";TYPE$(Level@);" ";TYPE$ GETIO 9 // out: integer float string
PRINT Count@/4;" ";Count@*Count@;" ";-Count@;" ";Count@ OR 1 // out: 0.50 4 -2 3
PRINT IOMOD "Count";IOMOD "Count" // out: 10
Energy@ = Energy@ + 1
SETSYS PRG,"RESUMENEXT",9
Door@ = 1
PRINT GETSYS PRG,"LSTERR" // out: 28
name$ = "Nothing"
x = GETIO name$
PRINT GETSYS PRG,"LSTERR" // out: 16
x = GETIO 9 * 2
PRINT GETSYS PRG,"LSTERR" // out: 18
// out: tag.Energy=4000000001
