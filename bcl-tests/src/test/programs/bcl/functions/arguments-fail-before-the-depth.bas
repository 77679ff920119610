DIM a(7), f <GOSUB 100>
ON ERROR GOSUB 200
a(0)=1 zero=0
GOSUB 10
END
10 n=n+1
IF n<23 THEN GOSUB 10 : RETURN
x=f(((n+a(AND(n,7)))/(49*zero))*n+a(AND(n,3))*a(AND(n,1)))
RETURN
100 LOCAL p
f=p
RETURN
200 SYSLOG STR$(_ERR_) ' out: 8
END
