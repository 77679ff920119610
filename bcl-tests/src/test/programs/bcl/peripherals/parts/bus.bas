' Runs the transaction in q$, in which a dot stands for a zero byte, and logs the response.
900 size=LEN(q$)
FOR i=1 TO size
  IF MIDGET(q$,i,1)=46 THEN MIDSET q$,i,1,0
NEXT i
WRITE 1,q$
901 IF FILESIZE(1)<0 THEN GOTO 901
READ 1,r$
t$="="
FOR i=1 TO LASTLEN(1) t$=t$+SPRINTF$("%02X",MIDGET(r$,i,1)) NEXT i
SYSLOG t$
RETURN
