DIM wide$(1000)
FOR i=1 TO 60 : wide$=wide$+"0123456789" : NEXT
SYSLOG STR$(LEN(wide$+"!")) ' out: 601
