OPEN "file:/usr/a.txt" FOR TEXT OUTPUT AS 1
PUT 1,12;"x;y";
PUT 1,0.25
PUT 1,'say "hi"';-3
PRINT EOF 1 // out: 1
CLOSE 1 : CLOSE 1
OPEN "/a.txt" FOR BINARY APPEND AS 8
PUT 8,"'q'";";7"
CLOSE 8
OPEN "a.txt" FOR TEXT INPUT AS 7
OPEN "a.txt" FOR BINARY INPUT AS 2
more: PRINT GET 7;"|";
IF NOT EOF 7 THEN GOTO more
PRINT // out: 12.00|x;y|0.25|say "hi"|-3.00|q|7.00|
PRINT GET 2,"SIZE";" ";GET 2,2*5-2;" ";LEN GET 2;" ";EOF 2;LEN GET 2 // out: 35 12;"x;y" 27 10
SETSYS PRG,"RESUMENEXT",9
x$ = GET 7 : x$ = GET 7
PRINT GETSYS PRG,"LSTERR" // out: 34
OPEN "a.txt" FOR TEXT OUTPUT AS 3
PRINT GETSYS PRG,"LSTERR";" ";FS "size","a.txt" // out: 33 35
