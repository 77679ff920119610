FOR i=1 TO n
s=s+i
NEXT i
FOR j=1 TO n
t=t+j
NEXT j
