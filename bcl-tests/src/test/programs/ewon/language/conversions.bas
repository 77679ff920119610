b$ = SFMT 1.5,1
PRINT HEX$ FCNV b$,10,4;" ";FCNV b$,1 // out: 3FC00000 1.50
b$ = SFMT (-34.432176),2
PRINT ASCII b$(1);" ";ASCII b$(4);" ";SFMT (FCNV b$,2),20,0,"%f" // out: 140 194 -34.432175
PRINT FCNV "My string",5;" ";FCNV "My string",6 // out: 51608 125
b$ = CHR$ 1 + CHR$ 4 + CHR$ 2 + CHR$ 0
PRINT FCNV b$,10,2;" ";FCNV b$,11,2;" ";FCNV b$,10,3;" ";FCNV b$,10,4 // out: 260 1025 66562 17039872
b$ = SFMT 1534,11,3
PRINT ASCII b$(1);" ";ASCII b$(2);" ";LEN b$ // out: 254 5 3
PRINT STR$ FCNV "14.2115",20,4,"%f";" ";FCNV "-1.5e2V",20,0,"%f" // out: 14.2 -150.00
PRINT FCNV "1564",30,2,"%d";" ";FCNV "FE",30,0,"%x";" ";FCNV "11",30,0,"%o" // out: 15 254 9
PRINT SFMT 164.25,20,0,"%012.3f";" ";SFMT 164.25,20,0,"%e";" ";SFMT 164.25,20,0,"%+.4G" // out: 00000164.250 1.642500e+02 +164.2
PRINT SFMT 2568,30,0,"%010d";" ";SFMT 2568,30,0,"%o";" ";SFMT 2568,30,0,"%X" // out: 0000002568 5010 A08
PRINT SFMT 7,30,0,"%3d%%";"|";SFMT 12345,30,3,"%d";"|";SFMT 1,30,3,"%d";"|" // out:   7%|123|1  |
PRINT SFMT 1000000000,40;" ";FCNV "01/01/1980 00:00:00",40 // out: 09/09/2001 01:46:40 315532800
d$ = "01/01/2027 10:00:00"
PRINT DAY d$;MONTH d$;DOW d$;DOY d$;" ";WOY d$;" ";MONTH "31/10";" ";DOW 0 // out: 1150 53 10 4
