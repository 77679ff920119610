DIM t(2)
ON ERROR GOSUB 900
FOR i=0 TO 4
  t(i)=12/(i-1)
  sum=sum+i
NEXT
IF t(9) THEN SYSLOG "then" ELSE SYSLOG "else"
IOCTL 99999,1
SYSLOG log$+STR$(sum) ' out: 8@4 31@4 31@4 31@7 36@8 10
ON ERROR GOSUB 0
sum=sum/t(1) ' fails: division by zero (error 8)
END
900 log$=log$+STR$(_ERR_)+"@"+STR$(_ERL_)+" "
RETURN
