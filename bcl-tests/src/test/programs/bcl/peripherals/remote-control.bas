' run: --target audio --files parts/flash --set ir.code=NE:00FE6897 --set ir.code=* --set ir.code=RC:0102
FOR n=1 TO 4
  READ -3,c$
  SYSLOG "<"+c$+">"
NEXT n
' out: <003,NE: 00FE6897>
' out: <000,*>
' out: <000,RC: 0102>
' out: <>
