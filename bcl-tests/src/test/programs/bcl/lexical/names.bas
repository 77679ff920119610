counter1=1 counter2=2 n=3 n$="text"
delay0=4 mod=5 exit=6 step=7 while=8 rem=9 print=10 input=11 len=12 stime=13 name$="n"
SYSLOG STR$(COUNTER1)+STR$(counter2)+STR$(n)+n$+name$ ' out: 123textn
SYSLOG STR$(delay0+mod+exit+step+while+rem+print+input+len+stime)+" "+STR$(LEN(n$)) ' out: 85 4
