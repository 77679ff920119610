Public First As Integer
Public Second As Single
Public Text As String * 3

Sub Flip(ByRef Value As Long)
    Call RAMpoke(&H80, MemAddress(Value) + 3)
End Sub

Sub Pass(ByRef Value As Long)
    Call Flip(Value)
End Sub

Sub Main()
    Dim L As Long, Raw(1 To 6) As Byte, I As Integer, Sum As Integer
    First = -2
    Second = 1.0
    Debug.Print RAMpeek(207); " "; RAMpeek(208); " "; MemAddressU(Second) ' out: 254 255 209
    Call BlockMove(6, MemAddress(First), MemAddress(Raw))
    Debug.Print Raw(1); " "; Raw(5); " "; Raw(6) ' out: 254 128 63
    For I = 1 To 3
        First = First + 1
        Call RAMpoke(0, 208)
        Sum = Sum + First
    Next
    Debug.Print Sum ' out: 256
    Call Pass(L)
    Debug.Print L ' out: -2147483648
    Text = "abc"
    Call RAMpoke(88, MemAddress(Text) + 3)
    Debug.Print Text; RAMpeek(MemAddress(Text)) ' out: aXc3
    Call PutBit(L, 31, 0)
    Call PutBit(L, 2, 1)
    Call PutBit(Raw, 9, 0)
    Debug.Print L; " "; GetBit(L, 2); GetBit(Second, 29); " "; Raw(2); " "; FlipBits(1) ' out: 4 11 253 128
    Call SerialNumber(Raw)
    Debug.Print Raw(1); Raw(2) ' out: 21
    Debug.Print GetBit(I, 16) ' fails: the bit number 16 is out of range; it runs from 0 to 15
End Sub
