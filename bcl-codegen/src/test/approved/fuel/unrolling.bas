10 FOR i=1 TO 16
s=s+i*k+i*m+i*n+i*p+i*q+i*r
NEXT i
IF s THEN GOTO 10
