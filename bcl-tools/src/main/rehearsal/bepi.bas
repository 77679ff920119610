Start
Output1=1
End
