' run: --set temp.1=-10.125 --set io.602=400 --set temp.3=5 --set temp.3=none
' run: --set rom.4=28-51-8B-FF-00-08-00 --set temp.4=1 --show temp.2 --show temp.3 --show rom.1
FOR n=0 TO 3
  SYSLOG STR$(IOSTATE(601+n))+SPRINTF$(" %lX",IOSTATE(651+n))
NEXT n
' out: 65374 128
' out: 400 228
' out: 4096 0
' out: 16 FF8B5128
' out: temp.2=25
' out: temp.3=none
' out: rom.1=28-01-00-00-00-00-00-29
