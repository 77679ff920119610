Dim Stack(1 To 40) As Byte
Dim Ran As Boolean, Flag As Boolean

Sub Other()
    Ran = True
    Call Sleep(1.0)
    Debug.Print "after Main"
End Sub

Sub Main()
    Dim I As Integer
    Call LockTask
    CallTask "Other", Stack
    For I = 1 To 5000
        Call Sleep(0.0)
    Next
    Debug.Print Ran; TaskIsLocked ' out: FalseTrue
    Call Sleep(1)
    Debug.Print Ran; TaskIsLocked ' out: TrueFalse
    Debug.Print Semaphore(Flag); Semaphore(Flag); Flag ' out: TrueFalseTrue
End Sub
' out: after Main
