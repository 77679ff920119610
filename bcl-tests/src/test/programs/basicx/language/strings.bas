' run: --set var.Given=abc --show var.Padded --show var.Short
Dim Given As String
Dim Padded As String * 5
Dim Short As New BoundedString_4

Sub Shout(Text As String)
    Text = UCase(Text) & "!!!"
End Sub

Sub Main()
    Dim S As String, N As Integer, Local As New String * 3, Names(1 To 2) As BoundedString_3
    Debug.Print "["; Padded; "]["; Local; "]"; Given ' out: [     ][   ]abc
    For N = 1 To 10
        S = S & "0123456789"
    Next
    Debug.Print Len(S); Mid(S, 62, 9); Mid(S, 70, 1); Mid(S, 64) ' out: 641233
    Padded = "ab"
    Short = "ab"
    Debug.Print "["; Padded; "]["; Short; "]" ' out: [ab   ][ab]
    Call Shout(Short)
    S = "say ""hi"""
    Mid(S, 1, 3) = "SAYING"
    Debug.Print S; Asc(S); Chr(65); LCase("AbÉ"); "["; Trim("  a b "); "]" ' out: SAY "hi"83AabÉ[a b]
    Names(1) = "first"
    Names(2) = "x"
    Call Shout(Names(2))
    Debug.Print Names(1); Names(2); "a" < "b"; S = "" ' out: firX!!TrueFalse
    Debug.Print "held ";
    Debug.Print
    ' out: held 
End Sub
' out: var.Padded=ab   
' out: var.Short=AB!!
