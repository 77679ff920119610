DIM fib <GOSUB 100>, fans <GOSUB 200>
SYSLOG STR$(fib(15))+" "+STR$(fans(4)) ' out: 610 64
END
100 LOCAL n
IF n<2 THEN fib=n ELSE fib=fib(n-1)+fib(n-2)
RETURN
200 LOCAL n,i,sum
FOR i=1 TO n : sum=sum+1+fans(n-1) : NEXT
fans=sum
RETURN
