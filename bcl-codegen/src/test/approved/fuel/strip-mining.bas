FOR i=1 TO n
s=s+i
NEXT i
