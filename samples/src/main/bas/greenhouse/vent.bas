' Node 20 of two BX-01 chips. It drives the servo of a roof vent, and knows whether it rains.
' It has no code to send or receive: the other chip reads and writes its variables.
' After changing them, write the map again: bcl dump --map vent.bas > vent.mpx
Option Explicit

Const RainPin As Byte = 6

Public Percent As Byte
Public Raining As Boolean

Sub Main()
    Dim Width(1 To 1) As New UnsignedInteger

    Call OpenNetwork(20, 1)
    Do
        Raining = GetPin(RainPin) = 1

        ' 1 to 2 ms on pin 29. Unlike PulseOut, this leaves the network its interrupts.
        Width(1) = 7373 + CuInt(Percent) * 74
        Call OutputCapture(Width, 1, 1)
        Call Sleep(0.02)
    Loop
End Sub
