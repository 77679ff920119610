' Fibonacci numbers by the doubly recursive rule.
DIM fib <GOSUB 100>
FOR round=0 TO 999
  result=result+fib(16+round%5)
NEXT round
END

100 LOCAL n
IF n<2 THEN fib=n ELSE fib=fib(n-1)+fib(n-2)
RETURN
