Dim Stack(1 To 40) As Byte

Sub Other()
    Debug.Print "b";
    Call Sleep(0)
    Debug.Print "d";
End Sub

Sub Main()
    CallTask "Other", Stack
    Debug.Print "a";
    Call Sleep(0.0)
    Debug.Print "c";
    Call Delay(0.0)
    Debug.Print "e" ' out: abcde
End Sub
