' run: --set pin.5=1@10ms --set pin.5=0@12ms --set pin.5=1@20ms --set pin.5=0@20500us
' run: --set pin.6=1 --set pin.6=0@1001085us --set pin.7=1@2100ms --set pin.7=0@2200ms --set pin.7=1@2600ms
' run: --set pin.12=1@3s --set pin.12=0@3001ms --set pin.12=1@3003ms
Sub Main()
    Dim Seconds As Single, Widths(1 To 2) As New UnsignedInteger, Count As Integer
    Debug.Print PulseIn(5, 1) ' warning 17: may disturb the real time clock ' out: 1843
    Call PulseIn(5, 1, Seconds)
    Debug.Print Seconds; " "; PulseIn(5, 1) ' out: 5.0E-04 0
    Call Sleep(512 - CInt(Register.RTCTick))
    Count = RCTime(6, 1)
    Debug.Print (Count > 850) And (Count <= 1000); RCTime(6, 1) ' out: True0
    Call Sleep(1.0)
    Debug.Print CountTransitions(7, 0.5) ' out: 2
    Call InputCapture(Widths, 2, 1)
    Debug.Print Widths(1); " "; Widths(2) ' out: 7373 14746
End Sub
