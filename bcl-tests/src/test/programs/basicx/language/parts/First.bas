Dim Hidden As Byte
Public Shown As Integer

Private Sub Say()
    Debug.Print "first ";
End Sub

Sub Main()
    Call Say
    Call Second.Say
    Call Second
    Debug.Print MemAddress(Shown); " "; MemAddress(Other); " "; MemAddress(Hidden); " "; Width
End Sub
