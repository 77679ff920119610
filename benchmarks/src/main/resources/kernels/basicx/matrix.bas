Const Size As Integer = 40
Dim A(1 To Size, 1 To Size) As Single
Dim B(1 To Size, 1 To Size) As Single
Dim C(1 To Size, 1 To Size) As Single
Dim Result As Long

Sub Main()
    Dim Round As Integer, I As Integer, J As Integer, K As Integer, Sum As Single
    For I = 1 To Size
        For J = 1 To Size
            A(I, J) = CSng(I + J) / 8.0
            B(I, J) = CSng(I - J) / 4.0
        Next
    Next
    For Round = 0 To 399
        For I = 1 To Size
            For J = 1 To Size
                Sum = 0.0
                For K = 1 To Size
                    Sum = Sum + A(I, K) * B(K, J)
                Next
                C(I, J) = Sum
            Next
        Next
        Result = Result + FixL(C(Round Mod Size + 1, 3))
    Next
End Sub
