Dim Values(1 To 150) As Integer
Dim Result As Long

Sub Swap(ByRef A As Integer, ByRef B As Integer)
    Dim Kept As Integer
    Kept = A
    A = B
    B = Kept
End Sub

Sub Main()
    Dim Round As Integer, I As Integer, Last As Integer, Seed As Integer
    Seed = 1
    For Round = 1 To 1000
        For I = 1 To 150
            Seed = Seed * 25173 + 13849
            Values(I) = Seed
        Next
        For Last = 149 To 1 Step -1
            For I = 1 To Last
                If Values(I) > Values(I + 1) Then
                    Call Swap(Values(I), Values(I + 1))
                End If
            Next
        Next
        Result = Result + CLng(Values(10))
    Next
End Sub
