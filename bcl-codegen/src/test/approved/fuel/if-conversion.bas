FOR i=1 TO n
IF i<k THEN m=i
NEXT i
