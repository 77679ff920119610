IF c THEN x=1 ELSE x=y+z
