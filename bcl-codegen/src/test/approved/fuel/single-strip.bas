FOR i=1 TO 8
s=s+i
NEXT i
