' Counts the primes up to 8,000.
DIM composite(8000)
FOR round=1 TO 2000
  FOR i=0 TO 8000 : composite(i)=0 : NEXT i
  FOR i=2 TO 8000
    IF composite(i) THEN GOTO 20
    result=result+1
    k=i+i
10  IF k<=8000 THEN composite(k)=1 : k=k+i : GOTO 10
20 NEXT i
NEXT round
