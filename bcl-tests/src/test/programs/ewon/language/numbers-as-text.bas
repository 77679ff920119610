PRINT 0.125;" ";0.375;" ";-1.005;" ";1e9 // out: 0.12 0.38 -1.00 1000000000.00
PRINT STR$ 0.1;" ";STR$ 12.5;" ";STR$ (1/3);" ";STR$ (-200.0) // out: 0.1 12.5 0.3333333 -200
PRINT STR$ 0.00025;" ";STR$ 0.00001;" ";STR$ 1.5e10;" ";STR$ 1234567.5 // out: 0.00025 1e-05 1.5e+10 1234568
text$ = 2.5
count% = "41"
PRINT text$;" ";count%+1 // out: 2.5 42
PRINT TYPE$ text$;" ";TYPE$(count%);" ";TYPE$ 1.5 // out: string integer float
