Dim Composite(0 To 8000) As Boolean
Dim Result As Long

Sub Main()
    Dim Round As Integer, I As Integer, K As Integer
    For Round = 1 To 2000
        For I = 0 To 8000
            Composite(I) = False
        Next
        For I = 2 To 8000
            If Not Composite(I) Then
                Result = Result + 1
                For K = I + I To 8000 Step I
                    Composite(K) = True
                Next
            End If
        Next
    Next
End Sub
