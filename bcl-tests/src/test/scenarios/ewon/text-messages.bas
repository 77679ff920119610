ONSMS "GOTO answer"
PRINT "waiting";
CLS
END
answer:
IF GETSYS PRG, "SmsRead" THEN SENDSMS GETSYS PRG, "SmsFrom" + ",gsm,0", "got " + GETSYS PRG, "SmsMsg"
