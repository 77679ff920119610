' run: --target barionet50 --set rom.1=01-AA-BB-CC-DD-EE-FF-2F --set temp.2=21.4375 --set temp.5=-0.5
' run: --set temp.2=30@500ms --set temp.3=7@500ms
OPEN "OWR:" AS 1
SYSLOG STR$(MEDIATYPE(1))+SPRINTF$(" %lX",IOSTATE(1001))+SPRINTF$(" %lX",IOSTATE(1002)) ' out: 19 CCBBAA01 2FFFEEDD

' By row, and by place within a family.
q$="XT\x01\x55A\x01.T\x01\xBER\x08" GOSUB 900 ' out: =57014B467FFF0C10
q$="XT\x01\x55F\x01.\x22\x28.T\x01\xBER\x02" GOSUB 900 ' out: =F8FF

' Nine bits of resolution take 94 ms and give half degrees.
q$="XT\x01\x55A\x01.T\x04\x4E\x20\x10\x1FXT\x01\x55A\x01.T\x01\x44R\x01M\x5E.R\x01" GOSUB 900 ' out: =00FF
q$="XT\x01\x55A\x01.T\x01\xBER\x05" GOSUB 900 ' out: =500120101F

' The temperature is that at the end of the conversion, and RECALL has brought back twelve bits.
q$="XT\x01\x55A\x01.T\x01\xB8XT\x01\x55A\x01.T\x01\x44HM\xEE\x02LXT\x01\x55A\x01.T\x01\xBER\x05"
GOSUB 900 ' out: =E0014B467F

' Nothing answers under high power, or without a reset.
q$="XT\x01\x55A\x01.T\x01\xBEHR\x01LR\x01" GOSUB 900 ' out: =FFE0
q$="XT\x01\x33R\x01" GOSUB 900 ' out: =00

' A sensor that came late is in the table after an enumeration.
SYSLOG SPRINTF$("%lX",IOSTATE(1005)) ' out: 528
q$="?D\x10." GOSUB 900 ' out: =
SYSLOG SPRINTF$("%lX",IOSTATE(1005))+SPRINTF$(" %lX",IOSTATE(1007)) ' out: 328 528

WRITE 1,"M\x01\x01"
first=LASTLEN(1)
WRITE 1,"X"
SYSLOG STR$(first>0)+" "+STR$(LASTLEN(1))+" "+STR$(FILESIZE(1)) ' out: -1 0 -1
DELAY 300
WRITE 1,"XZ" ' fails: byte 2 of the 1-wire transaction
END
#include parts/bus.bas
