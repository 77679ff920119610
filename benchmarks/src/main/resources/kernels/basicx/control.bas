Dim Integral As Single
Dim Result As Long

Function Control(ByVal Deviation As Single) As Single
    Integral = Integral + Deviation * 0.05
    Control = Deviation * 2.0 + Integral
    If Control > 100.0 Then
        Control = 100.0
    ElseIf Control < 0.0 Then
        Control = 0.0
    End If
End Function

Sub Main()
    Dim N As Long, Level As Single, Wanted As Single
    For N = 1 To 2000000
        If N And 1024 = 0 Then
            Wanted = 20.0
        Else
            Wanted = 60.0
        End If
        Level = Level + (Control(Wanted - Level) - Level) * 0.01
        Result = Result + FixL(Level)
    Next
End Sub
