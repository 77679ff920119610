' The Modbus CRC of a buffer, bit by bit.
DIM _Mframe$(1024)
FOR i=1 TO 1024 : MIDSET _Mframe$,i,1,i*37 : NEXT i
crc=&HFFFF
FOR round=1 TO 1500
  FOR i=1 TO 1024
    crc=XOR(crc,MIDGET(_Mframe$,i,1))
    FOR bit=1 TO 8
      IF AND(crc,1) THEN crc=XOR(SHR(crc,1),&HA001) ELSE crc=SHR(crc,1)
    NEXT bit
  NEXT i
NEXT round
result=crc
