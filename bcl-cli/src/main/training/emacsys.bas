Variables
u32 Table[4]
u8 I
End
Start
I=0
for 4
  Table[I]=Table[I]+Inputs
  I=I+1
endfor
if Table[3]>2
  Output1=1
else
  Output1=0
endif
End
