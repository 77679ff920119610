// Appends a million times to one string.
FOR i% = 1 TO 1000000
  log$ = log$ + STR$ i% + ";"
NEXT i%
result% = LEN log$
