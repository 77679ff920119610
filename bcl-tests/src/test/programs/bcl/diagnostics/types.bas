DIM t(2), f <GOSUB 10>
x="a" ' error 3: VAL turns text into a number (error 7)
x$=1 ' error 4: STR$ turns a number into text (error 7)
x$="a"+1 ' error 8: (error 7)
IF "a"<"b" THEN END ' error 7: (error 2)
x=t ' error 3: this is an array
x=t(1,2) ' error 3: takes one index
x=u(1) ' error 3: (error 52)
x=IOSTAT(1) ' error 3: did you mean IOSTATE?
x=LEN(1) ' error 7: must be a string
x$=MID$("a") ' error 4: write MID$(text$, position [, count]) (error 4)
MIDSET "a",1,1,0 ' error 8: (error 3)
_TMR_(1)=0 ' error 1: can only be read
x=CLOSE(1) ' error 3: has no value
TIMER 7,100 ' error 7: (error 6)
10 RETURN
