' What the optimizations must not change.
Dim Total As Integer

Sub AddUp(Sum As Integer, Half As Single)
    Dim I As Byte
    For I = 1 To 4
        Sum = Sum + CInt(I)
        Half = Half / 2.0
    Next
End Sub

Sub SeesItself(Sum As Integer)
    Dim I As Byte
    For I = 1 To 3
        Sum = Sum + Total
    Next
End Sub

Sub Both(A As Integer, B As Integer)
    Dim I As Byte
    For I = 1 To 3
        A = A + B
    Next
End Sub

Function Fresh(ByVal N As Integer) As Integer
    Dim Seen As Integer
    Seen = Seen + N
    If N <> 2 Then Fresh = Seen
End Function

Sub Main()
    Dim X As Single, I As Integer, Stride As Integer, Cells(0 To 3) As Integer
    X = 16.0
    Call AddUp(Total, X)
    Debug.Print Total; " "; X ' out: 10 1.0
    Call SeesItself(Total)
    Call Both(Total, Total)
    Debug.Print Total ' out: 640
    Total = 0
    For I = 1 To 3
        Total = Total * 100 + Fresh(I) + Fresh(I + 1)
    Next
    Debug.Print Total ' out: 10307
    Stride = 20000
    For I = 0 To 32767 Step Stride
        Debug.Print I; " ";
    Next
    Debug.Print I ' out: 0 20000 -25536
    For I = 3 To 0 Step -Stride \ Stride
        Debug.Print (I And 1 = 1); Not (I And 1 <> 0); " ";
    Next
    Debug.Print I ' out: TrueFalse FalseTrue TrueFalse FalseTrue -1
    I = 4
    Cells(I - 1) = 5
    Debug.Print Cells(3); Cells(I + 1) ' fails: index 5 is outside Cells
    ' out: 5
End Sub
