// run: --show outbox.mail --show outbox.mail.last --show outbox.sms.last --show outbox.trap.last --show outbox.ftp.last
ONSTATUS "GOTO ended"
SENDMAIL "a@example.org; b@example.org","","Two" + CHR$ 10 + "lines","[note] [$dtSE $se6*7]&[$dtSE $se1 $fnone.txt]"
PRINT GETSYS PRG,"ACTIONID";" ";GETSYS PRG,"ACTIONSTAT" // out: 1 -1
SENDMAIL "a@example.org","","never",""
SETSYS PRG,"SCHRST",1
SENDSMS "0123,gsm,0;0456,gsm,0","hello"
SENDTRAP 7,"trap"
PUTFTP "/in/a.txt","[$dtSE $se2+2]","me:pw@files.example.org:2121,1"
REQUESTHTTPX "https://example.org/x","get"
SETSYS PRG,"ACTIONID",99
PRINT GETSYS PRG,"ACTIONSTAT" // out: -2
END
ended:
SETSYS PRG,"ACTIONID",GETSYS PRG,"EVTINFO"
PRINT GETSYS PRG,"ACTIONID";": ";GETSYS PRG,"ACTIONSTAT"
// out: 2: 21613
// out: 1: 0
// out: 3: 0
// out: 4: 0
// out: 5: 0
// out: 6: 32601
// out: outbox.mail=1
// out: outbox.mail.last=to=a@example.org;b@example.org subject=Two lines body=[note] 42 attachments=one.txt\n1
// out: outbox.sms.last=to=0123;0456 text=hello
// out: outbox.trap.last=number=7 text=trap
// out: outbox.ftp.last=command=PUT server=files.example.org:2121 user=me path=/in/a.txt content=4
