Dim Stack(1 To 40) As Byte

Sub Worker()
    Call PutPin(4, 1) ' fails: pin 4 is out of range; the chip's I/O pins are 5-20, 25-27
End Sub

Sub Main()
    CallTask "Worker", Stack
    Call Sleep(1.0)
    Debug.Print "not reached"
End Sub
