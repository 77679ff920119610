GOTO 77 ' error 6: (error 20)
IF a=1 SYSLOG "x" ' error 8: (error 21)
SYSLOGG "x" ' error 1: did you mean SYSLOG? (error 16)
x=(1+2 ' error 7: (error 14)
x$="open ' error 4: (error 14)
x=1.5 ' error 4: whole numbers (error 10)
x=4294967296 ' error 3: 32 bits
x$="a" & "b" ' error 8: (error 48)
FOR i=1 10 ' error 9: (error 22)
NEXT
FOR i=1 TO 9 STEP 2 ' error 14: counts up by one
NEXT
OPEN "COM::1" 1 ' error 15: (error 35)
ON x PRINT 1 ' error 6: (error 5)
ON TIMER5 GOSUB 1 ' error 4: (error 6)
GOSUB there ' error 7: (error 9)
IF a==1 THEN ' error 5: (error 2)
ENDIF
1 x= ' error 5: expected a value
1 END ' error 1: (error 19)
