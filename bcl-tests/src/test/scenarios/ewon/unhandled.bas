TSET 1,10
ONTIMER 1,"n% = n% + 1 : IF n% = 1 THEN x = SQRT (-1)"
