' run: --target audio
SYSLOG MD5$("abcdef",3,1) ' out: 900150983CD24FB0D6963F7D28E17F72
' The sum of nothing has a zero as its sixth byte.
sum$=MD5$("",0)
SYSLOG STR$(LEN(sum$))+" "+STR$(MIDGET(sum$,16,1))+" "+STR$(LEN(MD5$("",0))) ' out: 5 126 5
