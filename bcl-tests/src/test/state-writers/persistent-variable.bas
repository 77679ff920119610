' Each step changes two bytes of the variable.
Const Stride As Long = 257
Dim Count As New PersistentLong

Sub Main()
    Dim Fresh As Boolean
    Fresh = FirstTime()
    If (Count Mod Stride <> 0) Or (Fresh And (Count <> 0)) Then
        Debug.Print "torn"
    End If
    Do
        Debug.Print CStr(Count \ Stride)
        Count = Count + Stride
    Loop
End Sub
