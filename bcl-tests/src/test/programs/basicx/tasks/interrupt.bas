' run: --set pin.11=1@1s --set pin.11=0@2s --set pin.11=1@3s --for 4s
Dim Stack(1 To 40) As Byte

Sub Listener()
    Call WaitForInterrupt(bxPinLow)
    Debug.Print Register.RTCTick ' out: 1
    Call WaitForInterrupt(bxPinFallingEdge)
    Debug.Print Register.RTCTick ' out: 1024
    Call WaitForInterrupt(bxPinRisingEdge)
    Debug.Print Register.RTCTick ' out: 1536
End Sub

Sub Main()
    CallTask "Listener", Stack
    Do
    Loop
End Sub
