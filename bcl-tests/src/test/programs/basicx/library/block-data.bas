Dim Curve As New SingleTableDataRW
Dim Steps As New ByteVectorData

Sub Main()
    Dim X As Single, B As Byte
    Call Curve.Source("parts\Curve.txt")
    Call Steps.Source("parts/steps.txt")
    Debug.Print Curve(2, 1); " "; Curve.Value(1, 3); " "; Steps(3) ' out: 2.5 -1.0E-03 255
    Call GetEEPROM(Curve.DataAddress + 8, X, 4)
    Debug.Print X; " "; Steps.DataAddress - Curve.DataAddress ' out: 3.0 24
    Curve(2, 2) = 9.0
    B = 77
    Call PutEEPROM(Steps.DataAddress, B, 1)
    Debug.Print Curve(2, 2); " "; Steps(1) ' out: 9.0 77
    Debug.Print Curve(3, 1) ' fails: index 3 is outside dimension 1 of Curve, which runs from 1 to 2
End Sub
