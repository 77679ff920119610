DIM bump <GOSUB 100>, t(3)
x=1 s$="a"
SYSLOG STR$(x+bump()+x) ' out: 13
t(x)=bump()
SYSLOG s$+"-"+STR$(bump())+s$+STR$(t(2)) ' out: abb-10abbb10
END
100 x=x+1 s$=s$+"b" bump=10
RETURN
