DIM f <GOSUB 100>, greet <GOSUB 200>
SYSLOG STR$(f(1,2)*100+f(3))+" "+STR$(n) ' out: 1230 1
f(4,5,6,7,"eight")
SYSLOG STR$(f)+" "+STR$(n) ' out: 45 5
who$="outer"
SYSLOG STR$(greet(who$+"!",2))+" "+who$ ' out: outer! 2 ' out: 6 outer
END
100 LOCAL tens,ones
n=_ARG_ f=tens*10+ones
RETURN
200 LOCAL who$
LOCAL times
SYSLOG who$+" "+STR$(times)
greet=LEN(who$)
RETURN
