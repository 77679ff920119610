Dim Result As New UnsignedInteger

Sub Update(ByRef Crc As UnsignedInteger, ByVal Data As Byte)
    Dim Bit As Byte
    Crc = Crc Xor CuInt(Data)
    For Bit = 1 To 8
        If Crc And 1 = 1 Then
            Crc = Crc \ 2 Xor &HA001
        Else
            Crc = Crc \ 2
        End If
    Next
End Sub

Sub Main()
    Dim N As Long
    Result = &HFFFF
    For N = 1 To 2000000
        Call Update(Result, CByte(N))
    Next
End Sub
