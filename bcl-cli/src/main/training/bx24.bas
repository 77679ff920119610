Option Explicit
Const Lamp As Byte = 25
Dim Table(0 To 3) As Integer

Sub Main()
    Dim I As Integer
    For I = 0 To 3
        Table(I) = Twice(I)
    Next
    If Table(3) > 2 Then
        Call PutPin(Lamp, bxOutputLow)
    End If
    Debug.Print "total "; CStr(Table(3))
    Call Delay(0.01)
End Sub

Function Twice(ByVal N As Integer) As Integer
    Twice = 2 * N
End Function
