' The count stands at both ends of a block that spans two pages of the EEPROM.
Dim Block(1 To 8) As Long

Sub Main()
    Call GetEEPROM(20464, Block, 32)
    If Block(1) <> Block(8) Then
        Debug.Print "torn"
    End If
    Do
        Debug.Print CStr(Block(1))
        Block(1) = Block(1) + 1
        Block(8) = Block(1)
        Call PutEEPROM(20464, Block, 32)
    Loop
End Sub
