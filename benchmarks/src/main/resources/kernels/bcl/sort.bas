' Insertion sort of 2,000 numbers.
DIM values(1999)
seed=1
FOR round=0 TO 49
  FOR i=0 TO 1999
    seed=seed*1103515245+12345
    values(i)=SHR(seed,16)
  NEXT i
  FOR i=1 TO 1999
    value=values(i)
    j=i-1
10  IF values(j)<=value THEN GOTO 20
    values(j+1)=values(j)
    j=j-1
    IF j>=0 THEN GOTO 10
20  values(j+1)=value
  NEXT i
  result=result+values(round*40)
NEXT round
