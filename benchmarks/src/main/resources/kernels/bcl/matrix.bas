' Multiplies two matrices of 100 by 100.
DIM a(99,99), b(99,99), c(99,99)
n=100
FOR i=0 TO n-1
  FOR j=0 TO n-1 : a(i,j)=i+2*j : b(i,j)=3*i-j : NEXT j
NEXT i
FOR round=0 TO 29
  FOR i=0 TO n-1
    FOR j=0 TO n-1
      sum=round
      FOR k=0 TO n-1 : sum=sum+a(i,k)*b(k,j) : NEXT k
      c(i,j)=sum
    NEXT j
  NEXT i
  result=result+c(round,n-1-round)
NEXT round
