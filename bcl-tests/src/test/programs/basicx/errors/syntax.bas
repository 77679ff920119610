Dim A, B As Byte ' error 6: expected As and the type of A
X = 1 ' error 1: outside a procedure

Sub Main()
    Dim I As Integer
    I = (1 + ' error 14: the line ends
    If I = 1 ' error 14: expected Then
        I = 2
    End If
    Loop ' error 5: has no Do
    Debug.Print "open ' error 17: no closing quote
    For I = 1 To 3 ' error 5: this For has no Next
        I = 99999999999 ' error 13: out of range
End Sub

Sub Unfinished() ' error 1: has no End Sub
Sub Last()
End Sub
