#define WIDTH 4 ' columns
#define CELLS WIDTH*2
#define Lamp= IOCTL 2,
#define Lamp IOSTATE(2)
#define b#1[#2]= MIDSET b#1,#2,1,
#define b#1[#2] MIDGET(b#1,#2,1)
#define note #1 SYSLOG "> "+#1
#define SHOW 500
DIM t(CELLS)
Lamp=1
buf$[1]=2 : buf$[ WIDTH-(1+1) ]=66
WIDTH2=1 width=2
note "WIDTH "+STR$(Lamp)+STR$(buf$[buf$[1]])+STR$(WIDTH2+width) ' out: > 4 1663
GOSUB SHOW
END
SHOW t(8)=1
#define BUILT _COMPILETIME_
SYSLOG "(BUILT)" ' out: (2026/01/01 00:00:00)
RETURN
