Dim Fits(1 To 401) As Byte
Dim Beyond As Byte ' warning 5: it needs 402 bytes of RAM, and the bx24 has 401
Dim Log(1 To 121) As New PersistentLong ' warning 5: it needs 484 bytes of persistent memory

Sub Main()
    Log(121) = 7
    Debug.Print Log(121) ' out: 7
End Sub
