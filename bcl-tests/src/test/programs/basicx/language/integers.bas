Sub Main()
    Dim B As Byte, I As Integer, L As Long
    Dim U As New UnsignedInteger, V As New UnsignedLong
    B = 3
    I = -32768
    L = 2147483647
    Debug.Print B - 4; " "; I - 1; " "; -I; " "; L + 1 ' out: 255 32767 -32768 -2147483648
    Debug.Print U - 1; " "; V - 1; " "; (V - 1) \ 2; " "; (V - 1) Mod 10 ' out: 65535 4294967295 2147483647 5
    V = &H80000000
    Debug.Print V > 1; " "; CSng(V); " "; CLng(V) ' out: True 2.147484E+09 -2147483648
    I = -7
    Debug.Print I \ 2; " "; I Mod 4; " "; -7 Mod 4; " "; Abs(I); " "; I ^ 3 ' out: -3 3 3 7 -343
    I = &HFFFF
    L = &H8000&
    Debug.Print I; " "; L; " "; bx1010_0101; " "; &h1f ' out: -1 32768 165 31
    Debug.Print Not B; " "; B And Not 1; " "; B Xor &HFF; " "; Not U ' out: 252 2 252 65535
    Debug.Print (B + 254) \ 2; " "; CByte(I); " "; CuInt(I); " "; CInt(L) ' out: 0 255 65535 -32768
    Debug.Print 200 + 100; " "; 60 * 60 * 24; " "; CByte(True); " "; CBool(B) ' out: 300 86400 255 True
End Sub
