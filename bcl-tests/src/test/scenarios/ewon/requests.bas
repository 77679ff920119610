ONSTATUS "GOTO ended"
REQUESTHTTPX "http://me:pw@example.org:8080/a?b=1","post","X-One=1" + CHR$ 13 + CHR$ 10 + "Evil: 2&X-Two=a=b","k=v"
PUTHTTP "example.org","/form","name=x&age=3","data[]=[$dtSE $se1+1 $fntwo.txt]","failed"
GETHTTP "example.org","/usr/page.txt","/page"
GETHTTP "example.org","/usr/none.txt","/private"
GETFTP "/pub/a","/usr/a.txt"
slot% = IOSEND "MODBUS","21",CHR$ 4
END
ended:
SETSYS PRG,"ACTIONID",GETSYS PRG,"EVTINFO"
PRINT GETSYS PRG,"ACTIONID";" ended ";GETSYS PRG,"ACTIONSTAT";" ";RESPONSEHTTPX "STATUSCODE";" ";
PRINT RESPONSEHTTPX "HEADER","server";" ";RESPONSEHTTPX "RESPONSE-BODY";
PRINT " files ";FS "size","page.txt";FS "size","none.txt";FS "size","a.txt";" io ";IORCV slot%,-1
