// run: --tags parts/tags.csv --set tag.Level=50.5@10s --set tag.Level=85@20s --set tag.Count=3@25s --for 2m
FUNCTION list($descriptor$)
  OPEN "exp:" + $descriptor$ FOR TEXT INPUT AS 8
$next:
  $line$ = GET 8
  IF $line$ <> "" THEN PRINT $line$; : GOTO $next
  CLOSE 8
ENDFN
TSET 1,45 : ONTIMER 1,"GOTO report"
END
report:
TSET 1,0
LOGGROUPIO "A",20,1
@list("$dtIV $flA")
// out: "TagId";"TagName";"Value";"AlStatus";"AlType";"Quality"
// out: 1;"Level";85;2;1;65472
// out: 2;"Count";3;0;0;65472
@list("$tnLevel$dtHL$ut")
// out: "TimeInt";"TimeStr";"IsInitValue";"Value";"IQuality"
// out: 1767225600;"01/01/2026 00:00:00";1;50;3
// out: 1767225620;"01/01/2026 00:00:20";0;85;3
// out: 1767225640;"01/01/2026 00:00:40";0;85;3
LOGIO "Level"
@list("$dtHL $tnLevel $stL")
// out: "TimeInt";"TimeStr";"IsInitValue";"Value";"IQuality"
// out: 1767225645;"01/01/2026 00:00:45";0;85;3
@list("$dtHT $st_s30 $et_s1")
// out: "TimeInt";"TimeStr";"Level";"Count"
// out: 1767225620;"01/01/2026 00:00:20";85;
// out: 1767225640;"01/01/2026 00:00:40";85;3
@list("$dtHT $st01012026_000010 $in30")
// out: "TimeInt";"TimeStr";"Level";"Count"
// out: 1767225610;"01/01/2026 00:00:10";50;
// out: 1767225640;"01/01/2026 00:00:40";85;3
@list('$dtRL $tn"Count" $st_s + 1 $st_s20')
// out: "TimeInt";"TimeStr";"Value"
// out: 1767225630;"01/01/2026 00:00:30";3
// out: 1767225640;"01/01/2026 00:00:40";3
ALMACK "Level","eve"
@list("$dtAR")
// out: "TagId";"AlarmTime";"TagName";"AlStatus";"AlType";"StatusTime";"UserAck";"Description"
// out: 1;"01/01/2026 00:00:20";"Level";"ACK";"HIGH";"01/01/2026 00:00:45";"eve";"Tank \"A\" <1>"
@list("$dtAH $ftH $st_s5")
// out: <table>
// out: <tr><th>EventDate</th><th>TagName</th><th>Status</th><th>UserAck</th><th>Description</th></tr>
// out: <tr><td>01/01/2026 00:00:45</td><td>Level</td><td>ACK</td><td>eve</td><td>Tank &quot;A&quot; &lt;1&gt;</td></tr>
// out: </table>
LOGEVENT "gone" : ERASE "#events" : LOGEVENT "kept",120
WRITEEBD "$dtEV","/usr/events.txt"
@list("$dtUF $uf/usr/events.txt")
// out: "EventTimeInt";"EventTimeStr";"EventStr";"ThreadStr";"ThreadId";"Event"
// out: 1767225645;"01/01/2026 00:00:45";"kept";"script";0;120
@list('$dtSE $se"Count@*2"') : PRINT // out: 6
