IF a=1 ' error 7: (error 21)
  b=1
ELSE
  b=2
ENDIF
