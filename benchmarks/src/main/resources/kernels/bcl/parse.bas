' Takes key=value lists apart.
FOR round=0 TO 149999
  IF round%2=0 THEN
    line$="temp=215,hum=48,door=1,count=100234,volt=-12,"
  ELSE
    line$="door=0,count=7,temp=-40,flow=12345,hum=100,"
  ENDIF
  at=1
10 last=INSTR(at,line$,",")
  IF last THEN
    equals=INSTR(at,line$,"=")
    key$=MID$(line$,at,equals-at)
    value=VAL(MID$(line$,equals+1,last-equals-1))
    IF key$="temp" THEN result=result+10*value ELSE result=result+value
    at=last+1
    GOTO 10
  ENDIF
NEXT round
