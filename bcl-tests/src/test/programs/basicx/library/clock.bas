' run: --start 2026-03-01T23:59:58
Sub Main()
    Dim Year As Integer, Month As Byte, Day As Byte, Hour As Byte, Minute As Byte, Second As Single
    Debug.Print GetDayOfWeek; " "; Timer; " "; Register.RTCDay ' out: 1 86398.0 9921
    Call Sleep(2.5)
    Call GetTimestamp(Year, Month, Day, Hour, Minute, Second)
    Debug.Print Year; "-"; Month; "-"; Day; " "; Hour; ":"; Minute; ":"; Second; " "; Register.RTCTick ' out: 2026-3-2 0:0:0.5 256
    Call PutTime(13, 5, 7.25)
    Call PutDate(2000, 2, 29)
    Call Sleep(128)
    Call GetDate(Year, Month, Day)
    Call GetTime(Hour, Minute, Second)
    Debug.Print Year; "-"; Month; "-"; Day; " "; Hour; ":"; Minute; ":"; Second ' out: 2000-2-29 13:5:7.5
    Register.RTCTick = 0
    Call DelayUntilClockTick
    Debug.Print Register.RTCTick ' out: 1
    Call PutTimestamp(2001, 2, 29, 0, 0, 0.0) ' fails: the day 29 is out of range; it runs from 1 to 28
End Sub
