Dim Shared As Integer
Dim Grid(1 To 2, 0 To 2) As Byte

Sub Twice(A As Integer, B As Integer,)
    A = A + 1
    B = B + 1
    Debug.Print Shared;
End Sub

Sub Keep(ByVal A As Integer)
    Call Twice(A, A)
End Sub

Function Sum(Values() As Single, ByVal First As Integer, ByVal Last As Integer) As Single
    Dim I As Integer
    For I = First To Last
        Sum = Sum + Values(I)
    Next
End Function

Function Largest() As UnsignedLong
    Set Largest = New UnsignedLong
    Largest = Largest - 1
End Function

Function Depth(ByVal N As Integer) As Integer
    Dim Mine As Integer
    Mine = N
    If N > 0 Then Depth = Depth(N - 1)
    Call Grow(Depth, Mine)
End Function

Sub Grow(ByRef Total As Integer, ByRef By As Integer)
    Total = Total + By
End Sub

Sub Main()
    Dim FromOne(1 To 2) As Single, FromZero(1) As Single, Str As Integer, val As Integer
    Call Twice(Shared, Shared)
    Keep Shared
    Keep(Shared)
    Twice (Shared), 5
    Call Twice(Str, val)
    Debug.Print " "; Shared; Str; val ' out: 22222 211
    FromOne(1) = 1.0: FromOne(2) = 2.0: FromZero(0) = 10.0: FromZero(1) = 20.0
    Debug.Print Sum(FromOne, 1, 2); " "; Sum(FromZero, 0, 1) ' out: 3.0 30.0
    Debug.Print Largest; " "; Depth(4) ' out: 4294967295 10
    Grid(2, 1) = 9
    Debug.Print MemAddress(Grid(2, 1)) - MemAddress(Grid) ' out: 3
End Sub
