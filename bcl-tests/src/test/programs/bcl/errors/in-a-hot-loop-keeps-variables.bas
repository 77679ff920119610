' run: --show var.i --show var.sum
DIM t(4999)
FOR i=0 TO 9999
  sum=sum+1
  t(i)=i ' fails: index 5000
NEXT
' out: var.i=5000
' out: var.sum=5001
