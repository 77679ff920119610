Dim InQ(1 To 12) As Byte, OutQ(1 To 12) As Byte

Sub Main()
    Call OpenQueue(InQ, 12)
    Call OpenQueue(OutQ, 12)
    Call OpenCom(1, 19200, InQ, OutQ)
    Call OpenCom(1, 300, InQ, OutQ)
    Call PutQueueStr(OutQ, "thirty-three bytes take a second:")
    Debug.Print " "; CInt(Timer * 10.0) ' out: thirty-three bytes take a second: 10
    Call PutQueueStr(OutQ, "end") ' out: end
End Sub
