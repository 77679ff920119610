' run: --show var.GRID(2,3) --show var.row(0)
DIM row(0), grid(2,3), n
FOR r=0 TO 2 : FOR c=0 TO 3 : grid(r,c)=r*10+c : NEXT c : NEXT r
row(0)=grid(1,3)+n ' warning 18: n is read but never set
SYSLOG STR$(FIND(20,grid))+" "+STR$(FIND(12,grid,2))+" "+STR$(FIND(12,grid))+" "+STR$(FIND(13,row)) ' out: 2 1 -1 0
row(0)=grid(0,c) ' fails: index 4 is outside the second dimension of grid
' out: var.GRID(2,3)=23
' out: var.row(0)=13
