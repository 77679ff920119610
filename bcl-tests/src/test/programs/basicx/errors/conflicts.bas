' run: --target bx01
Dim InQ(1 To 10) As Byte, OutQ(1 To 10) As Byte, Stack(1 To 40) As Byte

Sub Beep()
    Call PulseOut(5, 10, 1) ' warning 10: PulseOut may disturb the real time clock (Timer at conflicts.bas:10)
End Sub

Sub ClockTask()
    Call Beep
    Debug.Print Timer > 5.0 ' out: False
End Sub

Sub Main()
    Call OpenCom(1, 9600, InQ, OutQ) ' warning 10: Com1 and the network
    Call OpenNetwork(1, 0)
    CallTask "ClockTask", Stack
End Sub
