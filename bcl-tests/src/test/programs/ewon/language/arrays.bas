size% = 3
DIM grid(size%,2)
DIM word$(2,2,4)
grid(3,2) = 1.5
PRINT grid(3,2);" ";grid(1,1) // out: 1.50 0.00
word$(1,1) = "overlong" : word$(1,2) = "ab" : word$(2,1,2 TO) = "xyz!" : word$(2,2,2 TO 3) = "12345"
PRINT word$(1,1);"|";word$(1,2);"|";word$(2,1);"|";word$(2,2);"|";word$(1,1,2) // out: over|ab  | xyz| 12 |v
word$ = "apart" : grid = 7
PRINT word$;" ";word$(2 TO 3);" ";grid // out: apart pa 7.00
DIM grid(1)
PRINT grid(1) // out: 0.00
DIM none(0) : DIM cube(2,3,4) : cube(2,3,4) = 8
PRINT cube(2,3,4) + cube(2,3,3) // out: 8.00
SETSYS PRG,"RESUMENEXT",9
x = grid(2)
PRINT GETSYS PRG,"LSTERR" // out: 19
DIM huge(100000,100000)
PRINT GETSYS PRG,"LSTERR" // out: 14
CLEAR
x = grid(1)
PRINT GETSYS PRG,"LSTERR";" ";size%;" ";LEN word$ // out: 16 0 0
