' run: --for 1001ms
Dim S1(1 To 40) As Byte, S2(1 To 40) As Byte
Dim Owner As Byte, Switches As Integer

Sub Spin(ByVal Me As Byte)
    Do
        If Owner <> Me Then
            Owner = Me
            Switches = Switches + 1
        End If
    Loop
End Sub

Sub One()
    Call Spin(1)
End Sub

Sub Two()
    Call Spin(2)
End Sub

Sub Main()
    CallTask "One", S1
    CallTask "Two", S2
    Call Sleep(0.5)
    Debug.Print Switches ' out: 257
End Sub
