IF 1 PRINT 2 // error 6: expected THEN
x = 1 + "one" // error 7: strings and numbers are mixed
GOTO nowere // error 6: did you mean nowhere?
nowhere:
ONTIMER 1,"GOSUB nowher" // warning 18: there is no label nowher
ONTIMER 1,"@missing" // warning 1: replaces the one on line 5 ' warning 12: there is no function missing
