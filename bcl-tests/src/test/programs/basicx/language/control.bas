Attribute VB_Name = "Control"
Option Explicit

Enum Gear
    Parked
    Slow = 5
    Fast
End Enum

Function Size(ByVal N As Integer) As String
    Select Case N
        Case 1, 2, 4
            Size = "few"
        Case 3 To 9
            Size = "some"
            Exit Function
        Case Is >= 100
            Size = "many"
        Case Else
            Size = "odd"
    End Select
    Size = Size & "."
End Function

Sub Main()
    Const Last As Byte = 3
    Dim B As Byte, I As Integer, Limit As Integer, X As Single, G As Gear, L As Long
    Debug.Print Size(4); Size(5); Size(100); Size(-1) ' out: few.somemany.odd.
    Limit = 3
    For I = 1 To Limit
        Limit = 10
        Debug.Print I;
    Next I
    Debug.Print " "; I ' out: 123 4
    For B = Last To 0 Step -1: Debug.Print B;: Next
    For B = 254 To 255: Debug.Print " "; B;: Next
    For I = 2 To 1: Debug.Print "never";: Next
    Debug.Print ' out: 3210 254 255
    Limit = -2
    For I = 5 To 0 Step Limit: Debug.Print I;: Next
    For X = 0.5 To 1.5 Step 0.5: Debug.Print " "; X;: Next
    For L = 2147483646 To 2147483647: Debug.Print " x";: Next
    Debug.Print ' out: 531 0.5 1.0 1.5 x x
    I = 0
    Do While I < 3: I = I + 1: Loop
    Do Until I = 5: I = I + 1: Loop
    Do: I = I + 1: Loop While I < 0
    Do
        For B = 1 To 9
            If B = 2 Then Exit For
            If I = 8 Then Exit Do Else I = I + 1
        Next
    Loop Until False
    Debug.Print I ' out: 8
Again:
    I = I + _
        1
    if(I<10)then
        GoTo Again
    ElseIf I = 10 Then
        G = Gear.Fast
    Else
        G = Parked
    End If
    Debug.Print CByte(G); G > Slow ' out: 6True
End Sub
