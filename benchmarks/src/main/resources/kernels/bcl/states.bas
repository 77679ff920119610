' Finds frames of a start byte, a length, data and a checksum, with a subroutine for each state.
seed=1 state=1
FOR i=1 TO 5000000
  seed=seed*1103515245+12345
  octet=SHR(seed,24)
  ON state GOSUB 100,200,300,400
NEXT i
END

100 IF octet<32 THEN state=2
RETURN

200 left=AND(octet,15)+1 sum=0 state=3
RETURN

300 sum=sum+octet left=left-1
IF left=0 THEN state=4
RETURN

400 result=result+AND(XOR(sum,octet),255) state=1
RETURN
