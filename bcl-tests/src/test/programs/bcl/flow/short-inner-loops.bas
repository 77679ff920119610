DIM m(2,39)
FOR i=0 TO 2 : FOR k=0 TO 39 : m(i,k)=i+k : NEXT k : NEXT i
FOR i=0 TO 3
  sum=0
  FOR k=0 TO 39
    sum=sum+m(i,k)*k ' fails: index 3 is outside the first dimension of m
  NEXT k
  SYSLOG STR$(sum)+" "+STR$(k)
NEXT i
' out: 20540 40
' out: 21320 40
' out: 22100 40
