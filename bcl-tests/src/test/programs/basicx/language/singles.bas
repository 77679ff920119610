Const Third As Single = 1.0 / 3.0

Sub Main()
    Dim X As Single, Ok As Boolean
    X = 2
    Debug.Print X; " "; 7!; " "; 7#; " "; Third; " "; -X * 0.75; " "; 0.0 ' out: 2.0 7.0 7.0 0.3333333 -1.5 0.0
    Debug.Print 0.1; " "; 0.05; " "; 999999.9; " "; 1000000.0; " "; 1.5E-12 ' out: 0.1 5.0E-02 999999.9 1.0E+06 1.5E-12
    X = 2.5
    Debug.Print CInt(X); CInt(X + 1.0); CLng(-X); CByte(X); CuInt(X) ' out: 24-222
    X = -2.7
    Debug.Print FixI(X); FixL(X); FixB(-X); FixUI(-X); FixUL(-X); Fix(X) ' out: -2-2222-2.0
    Debug.Print Fmt(X, 2); " "; Fmt(2.345, 2); " "; Fmt(19.5, 0) ' out: -2.70 2.35 20
    Debug.Print Sqr(2.0); " "; Atn(1.0) * 4.0; " "; Log10(1000.0); " "; Exp10(2.0) ' out: 1.414214 3.141593 3.0 100.0
    Debug.Print Sin(0.5); " "; Cos(0.5); " "; Tan(0.5); " "; ASin(0.5); " "; ACos(0.5) ' out: 0.4794255 0.8775826 0.5463025 0.5235988 1.047198
    Debug.Print Exp(1.0); " "; Log(10.0); " "; Pow(2.0, 10.0) ' out: 2.718282 2.302585 1024.0
    Call ValueS(" -1.25e2", X, Ok)
    Debug.Print X; Ok ' out: -125.0True
    Call ValueS("12x", X, Ok)
    Debug.Print X; Ok ' out: 0.0False
    X = Rnd
    Debug.Print (X >= 0.0) And (X < 1.0) And (X <> Rnd()) ' out: True
End Sub
