' run: --set var.Limit=2.5 --show var.Days(7) --show wear.Count
Dim Limit As New PersistentSingle
Dim Days(1 To 7) As New PersistentBoolean
Dim Count As PersistentInteger

Sub Main()
    Dim N As Long, Before As Single
    Days(7) = True
    Before = Timer
    Count = -2
    Debug.Print Limit; Days(6); Days(7); Count; " "; CInt((Timer - Before) * 512.0) ' out: 2.5FalseTrue-2 4
    Debug.Print MemAddress(Count); " "; PersistentPeek(44) ' out: 43 255
    Call PersistentPoke(0, 44)
    Debug.Print Count ' out: 254
    For N = 1 To 99998
        Count = 1
    Next
    Count = 2 ' says: Count has been written more than 100,000 times
    Count = 3
End Sub
' out: var.Days(7)=1
' out: wear.Count=100002
