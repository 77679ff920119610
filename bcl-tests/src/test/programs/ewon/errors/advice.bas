// run: --tags ../tags/parts/tags.csv
PRINT total% // warning 7: never set
// out: 0
IF 0 THEN Levle@ = 1 // warning 11: did you mean Level?
