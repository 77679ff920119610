Dim Calls As Integer

Function Noted(ByVal Answer As Boolean) As Boolean
    Calls = Calls + 1
    Noted = Answer
End Function

Function Bump() As Integer
    Calls = Calls + 10
    Bump = 1
End Function

Sub Main()
    Dim Flags As Byte
    Flags = 6
    Debug.Print Flags And 4 = 0; " "; Flags + 1 And 2; " "; Flags Or 1 * 8 ' out: False 6 14
    Debug.Print -2 ^ 2; " "; 2.0 ^ -1; " "; 2 + 3 * 4; " "; 1 / 4 ' out: -4 0.5 14 0.25
    Debug.Print Not True And False; " "; True Xor True Or True ' out: False True
    Debug.Print Noted(False) And Noted(True); " "; Calls ' out: False 2
    Debug.Print Calls + Bump + Calls ' out: 15
End Sub
