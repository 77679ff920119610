// Publishes all tags as JSON each minute, and keeps the readings in a file while the broker is away.
// A message to the command topic sets the valve, and the price of energy is fetched each hour.
topic$ = "plant/" + GETSYS PRG, "SERNUM"
backlog$ = "/usr/backlog.txt"
Valve@ = 0 : Flow@ = 0 : Price@ = 0

ONWAN "@connect"
ONMQTTSTATUS "@catchUp"
ONMQTT "@obey"
ONSTATUS "@takePrice"
ONDATE 1, "0 * * * *", 'REQUESTHTTPX "https://prices.example.org/now", "GET"'
TSET 1, 60
ONTIMER 1, "@send(@readings$)"
END

FUNCTION connect
  // Once it is started, the client connects again by itself.
  IF GETSYS PRG, "EVTINFO" <> 1 OR started% THEN RETURN
  started% = 1
  MQTT "open", topic$, "broker.example.org"
  MQTT "subscribe", topic$ + "/valve", 1
  MQTT "connect"
ENDFN

FUNCTION readings$
  $json$ = '{"time":' + STR$ GETSYS PRG, "TIMESEC"
  FOR $i% = 0 TO GETSYS PRG, "NBTAGS" - 1
    SETSYS TAG, "load", -$i%
    $json$ = $json$ + ',"' + GETSYS TAG, "Name" + '":' + GETSYS TAG, "TagValue"
  NEXT $i%
  $readings$ = $json$ + "}"
ENDFN

FUNCTION send($json$)
  IF MQTT "status" = 5 THEN
    MQTT "publish", topic$ + "/data", $json$, 1, 0
  ELSE
    OPEN backlog$ FOR TEXT APPEND AS 1
    PUT 1, $json$
    CLOSE 1
  ENDIF
ENDFN

FUNCTION catchUp
  IF MQTT "status" <> 5 OR FS "isFile", backlog$ <> 1 THEN RETURN
  OPEN backlog$ FOR TEXT INPUT AS 2
$next:
  MQTT "publish", topic$ + "/data", (GET 2), 1, 0
  IF NOT EOF 2 THEN GOTO $next
  CLOSE 2
  ERASE backlog$
ENDFN

FUNCTION obey
  // FCNV only reads a number, where VAL would run whatever the sender wrote.
  IF MQTT "read" > 0 THEN Valve@ = FCNV MQTT "msgdata", 20, 0, "%f"
ENDFN

FUNCTION takePrice
  SETSYS PRG, "ACTIONID", GETSYS PRG, "EVTINFO"
  IF RESPONSEHTTPX "STATUSCODE" = "200" THEN
    Price@ = FCNV (RESPONSEHTTPX "RESPONSEBODY"), 20, 0, "%f"
  ELSE
    PRINT "no price"
  ENDIF
ENDFN
