' Node 10 of two BX-01 chips. It opens the other one's vent while it is hot and dry.
Option Explicit

Const VentNode As Integer = 20
Const HotPin As Byte = 5

Sub Main()
    Dim Raining As Boolean, Wanted As Byte, Sent As Byte, Result As Byte

    Call OpenNetwork(10, 1)
    Do
        Call Sleep(1.0)
        Call GetNetwork(VentNode, vent_raining, Raining, Result)
        Wanted = 0
        If (GetPin(HotPin) = 1) And Not Raining Then
            Wanted = 80
        End If

        ' It is sent each time, so that the vent has it again after a power cut.
        If Result = bxNetOk Then
            Call PutNetwork(VentNode, vent_percent, Wanted, Result)
        End If
        If Result <> bxNetOk Then
            Debug.Print "the vent does not answer"
        ElseIf Wanted <> Sent Then
            Debug.Print "vent to "; CStr(Wanted); " %"
            Sent = Wanted
        End If
    Loop
End Sub
