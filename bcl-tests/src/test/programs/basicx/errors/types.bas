Dim Saved As New PersistentInteger
Dim Table As New ByteTableData
Dim Stack(1 To 32) As Byte
Const Big As Byte = 256 ' error 21: 256 is out of range for a Byte, which runs from 0 to 255
Const Loop1 As Byte = Loop1 ' error 7: defined in terms of itself

Sub Change(N As Integer)
End Sub

Sub Main()
    Dim B As Byte, I As Integer, X As Single, S As String
    Dim P As New PersistentByte ' error 18: only at module level
    Dim I As Long ' error 9: already declared in line 11
    Dim W As Integr ' error 14: did you mean Integer?
    I = B ' error 9: this is a Byte, but an Integer is needed; convert it with CInt
    I = I + B ' error 11: cannot mix an Integer with a Byte
    I = 1.5 ' error 9: this is a Single
    B = -1 ' error 9: out of range
    I = I / 2 ' error 11: divide integers with \
    S = S + "x" ' error 11: join strings with &
    If I Then B = Big + W ' error 8: a Boolean is needed
    If (I = 1) And I = 2 Then Exit Do ' error 16: put each comparison in brackets ' error 36: stands in no Do
    Call Change(B) ' error 17: the ByRef parameter N is an Integer
    Call Change(Saved) ' error 17: cannot be passed by reference
    Call Change ' error 10: takes 1 argument, not 0
    I = Change(I) ' error 9: has no value
    Call PutPn(5, 1) ' error 10: did you mean PutPin?
    Call PutPin(5) ' error 10: Sub PutPin(pin As Byte, state As Byte)
    Call GetTime(I, B, X) ' error 18: takes a Byte variable
    Call GetNetwork(1, 2, I, B) ' error 10: needs the network
    CallTask "Change", Stack ' error 14: a Sub without parameters
    B = Table(1, 1) ' error 9: Table has no data
    B = Stack ' error 9: is an array
    B = Stack(1, 2) ' error 9: takes 1 index, not 2
    B = Register.PORTE ' error 18: has no register PORTE
    GoTo Nowhere ' error 10: has no label Nowhere
End Sub
' run: --target bx24
