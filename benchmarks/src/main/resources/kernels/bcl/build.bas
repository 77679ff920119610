' Builds a status line.
FOR round=0 TO 99999
  line$="state"
  FOR i=1 TO 10
    line$=line$+",in"+STR$(i)+"="+STR$(round*i)
  NEXT i
  line$=line$+"\r\n"
  result=result+LEN(line$)+ASC(MID$(line$,21,1))
NEXT round
