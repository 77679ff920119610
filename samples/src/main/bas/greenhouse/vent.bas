' Node 20 of two BX-01 chips. It drives the servo of a roof vent, and knows whether it rains.
' It has no code to send or receive: the other chip reads and writes its variables.
' After changing them, write the map again: bcl dump --map vent.bas > vent.mpx
Option Explicit

Const ServoPin As Byte = 5
Const RainPin As Byte = 6

Public Percent As Byte
Public Raining As Boolean

Sub Main()
    Call OpenNetwork(20, 1)
    Do
        Raining = GetPin(RainPin) = 1
        Call PulseOut(ServoPin, 0.001 + CSng(Percent) * 0.00001, 1)
        Call Sleep(0.02)
    Loop
End Sub
