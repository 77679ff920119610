' A room thermostat for a BX-24. One task runs the burner, one reads the buttons, and Main reports.
' The set point is in EEPROM, so it outlasts a power cut.
Option Explicit

Const BurnerPin As Byte = 5
Const UpPin As Byte = 6         ' The buttons pull their pins low.
Const DownPin As Byte = 7
Const SensorPin As Byte = 13    ' 0 to 1023 for 0 to 51.15 degrees.
Const Hysteresis As Single = 0.5

Dim SetPoint As New PersistentSingle
Dim Temperature As Single

Dim News(1 To 17) As Byte
Const BurnerOn As Byte = 1
Const BurnerOff As Byte = 2
Const Adjusted As Byte = 3

Dim BurnerStack(1 To 48) As Byte
Dim ButtonStack(1 To 48) As Byte

Sub Main()
    Dim What As Byte

    If FirstTime() Then
        SetPoint = 20.0
    End If
    Call OpenQueue(News, 17)
    Call OpenWatchdog(7)
    CallTask "BurnerTask", BurnerStack
    CallTask "ButtonTask", ButtonStack

    Do
        Call GetQueue(News, What, 1)
        Select Case What
            Case BurnerOn
                Debug.Print "burner on at "; Fmt(Temperature, 1)
            Case BurnerOff
                Debug.Print "burner off at "; Fmt(Temperature, 1)
            Case Adjusted
                Debug.Print "set point "; Fmt(SetPoint, 1)
        End Select
    Loop
End Sub

Sub BurnerTask()
    Dim Burning As Boolean

    Call PutPin(BurnerPin, bxOutputLow)
    Do
        Call Watchdog
        Temperature = CSng(GetADC(SensorPin)) / 20.0
        If Not Burning And (Temperature < SetPoint - Hysteresis) Then
            Burning = True
            Call PutPin(BurnerPin, bxOutputHigh)
            Call Tell(BurnerOn)
        ElseIf Burning And (Temperature > SetPoint + Hysteresis) Then
            Burning = False
            Call PutPin(BurnerPin, bxOutputLow)
            Call Tell(BurnerOff)
        End If
        Call Sleep(1.0)
    Loop
End Sub

Sub ButtonTask()
    Call PutPin(UpPin, bxInputPullup)
    Call PutPin(DownPin, bxInputPullup)
    Do
        Call Adjust(UpPin, 0.5)
        Call Adjust(DownPin, -0.5)
        Call Sleep(0.05)
    Loop
End Sub

' One step for each press, however long, which spares the EEPROM.
Sub Adjust(ByVal Pin As Byte, ByVal Change As Single)
    If GetPin(Pin) = 0 Then
        SetPoint = SetPoint + Change
        Call Tell(Adjusted)
        Do While GetPin(Pin) = 0
            Call Sleep(0.05)
        Loop
    End If
End Sub

Sub Tell(ByVal What As Byte)
    Call PutQueue(News, What, 1)
End Sub
