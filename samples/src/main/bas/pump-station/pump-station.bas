Rem --- eWON start section: Init Section
eWON_init_section:
// A sewage pump station. It runs its pump by the level, calls the operator when the level is in alarm,
// takes an acknowledgement by SMS, and mails a report each morning.
phone$ = "+32400000001"
office$ = "works@example.org"
ONCHANGE "Level", "@control"
ONALARM "Level", "@alarm"
ONSMS "@readMessages"
ONDATE 1, "0 6 * * *", "@report"
@control
End
Rem --- eWON end section: Init Section

FUNCTION control
  IF Level@ > 60 AND Pump@ = 0 THEN
    Pump@ = 1
    Starts@ = Starts@ + 1
  ENDIF
  IF Level@ < 20 THEN Pump@ = 0
ENDFN

FUNCTION alarm
  IF ALSTAT "Level" = 2 THEN
    SENDSMS phone$ + ",gsm,0", "Level at " + STR$ Level@ + " %. Answer OK."
  ENDIF
ENDFN

FUNCTION readMessages
$next:
  IF GETSYS PRG, "SmsRead" = 0 THEN RETURN
  $from$ = GETSYS PRG, "SmsFrom"
  $waits% = ALSTAT "Level" = 2 OR ALSTAT "Level" = 4
  IF $from$ = phone$ AND GETSYS PRG, "SmsMsg" = "OK" AND $waits% THEN
    ALMACK "Level", "operator"
  ELSE
    LOGEVENT "Ignored an SMS from " + $from$, -1
  ENDIF
  GOTO $next
ENDFN

FUNCTION report
  $body$ = "Pump starts so far: " + STR$ Starts@ + "&[$dtHL $tnLevel $stL $ut $fnlevel.csv]&[$dtAH $st_d1]"
  SENDMAIL office$, "", "Pump station, " + TIME$, $body$
ENDFN
