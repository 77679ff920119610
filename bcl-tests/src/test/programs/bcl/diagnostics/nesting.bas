ELSE ' error 1: (error 49)
IF a THEN a=1
ENDIF ' error 1: (error 49)
FOR i=1 TO 2
FOR j=1 TO 2
NEXT i ' error 6: (error 24)
NEXT j
NEXT ' error 1: (error 24)
FOR k=1 TO 2 ' error 1: has no NEXT
IF a THEN ' error 1: has no ENDIF
