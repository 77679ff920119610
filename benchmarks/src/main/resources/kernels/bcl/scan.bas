' One timer scans 80 inputs and switches each one's output after three scans; another changes the inputs.
DIM held(80)
ON TIMER1 GOSUB 100
ON TIMER2 GOSUB 200
TIMER 1,2000
TIMER 2,7000
10 DELAY 60000
GOTO 10

100 scans=scans+1
FOR i=1 TO 80
  IF IOSTATE(300+i) THEN held(i)=held(i)+1 ELSE held(i)=0
  IF held(i)>=3 THEN wanted=1 ELSE wanted=0
  IF IOSTATE(10+i)<>wanted THEN IOCTL 10+i,wanted : result=result+i
NEXT i
IF scans=100000 THEN END
RETURN

200 changes=changes+1
FOR i=0 TO 7
  input=301+(changes*7+i*11)%80
  IOCTL input,1-IOSTATE(input)
NEXT i
RETURN
