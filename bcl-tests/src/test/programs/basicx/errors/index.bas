Sub Fill(Cells() As Integer)
    Cells(4) = 1 ' fails: index 4 is outside Cells, which runs from 1 to 3
End Sub

Sub Main()
    Dim Cells(1 To 3) As Integer
    Call Fill(Cells) ' chain: in Sub Fill, called from index.bas:7
End Sub
