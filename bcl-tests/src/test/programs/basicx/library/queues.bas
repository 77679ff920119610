Dim A As Byte, B As Byte

Sub Main()
    Dim Q(1 To 14) As Byte, I As Integer, N As Integer, Late As Boolean
    Call OpenQueue(Q, 14)
    For N = 300 To 304
        Call PutQueue(Q, N, 2)
        Call PeekQueue(Q, A, 1)
        Call GetQueue(Q, I, 2)
        Debug.Print A; ":"; I; " ";
    Next
    Debug.Print StatusQueue(Q) ' out: 44:300 45:301 46:302 47:303 48:304 False
    Call PutQueueStr(Q, "hi")
    Call PutQueue(Q, 33, 1)
    Call GetQueue(Q, A, 2)
    Debug.Print Chr(A); Chr(B); StatusQueue(Q) ' out: hiTrue
    Call GetQueue(Q, I, 2, 3.0, Late)
    Debug.Print Late; FixI(Timer); I ' out: True3304
    Call GetQueue(Q, A, 1, 3.0, Late)
    Debug.Print Late; Chr(A) ' out: False!
    Call OpenQueue(Q, 15) ' fails: the queue's size 15 is out of range; it runs from 10 to 14
End Sub
