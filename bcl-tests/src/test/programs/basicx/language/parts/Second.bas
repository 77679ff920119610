Public Const Width As Integer = Half + 1
Const Half As Integer = 2
Public Other As Integer
Dim Hidden As Long

Sub Say()
    Debug.Print "second ";
End Sub

Sub Second()
    Call Say
End Sub
