level = 2.5
PRINT VAL("level") + 1; " "; VAL("level") - 1; " "; VAL("level") * 2 // out: 3.50 1.50 5.00
PRINT VAL("7") + 1; " "; VAL("7") - 1; " "; VAL("7") * 2 // out: 8 6 14
PRINT VAL("level") > 2; VAL("level") > 3; VAL("16777217") > 16777216 // out: 101
