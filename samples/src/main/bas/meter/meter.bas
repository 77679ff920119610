// Reads an energy meter over Modbus/TCP and publishes it to MQTT. The tags and the meter's address are in config.txt.
// "on" or "off" to plant/meter/relay switches the meter's relay. docs/flexy-services.md has the commands to try it.
topic$ = "plant/meter"

MQTT "open", "meter-gateway", "broker.example.org"
MQTT "setparam", "ProtocolVersion", "3.1.1"
MQTT "setparam", "WillTopic", topic$ + "/state"
MQTT "setparam", "WillPayload", "offline"
MQTT "setparam", "WillRetain", "1"
MQTT "subscribe", topic$ + "/relay", 1
ONMQTTSTATUS "@announce"
ONMQTT "@obey"
MQTT "connect"

TSET 1, 5
ONTIMER 1, "@report"
END

FUNCTION announce
  IF MQTT("status") = 5 THEN MQTT "publish", topic$ + "/state", "online", 1, 1
ENDFN

// A tag keeps its last value while the meter is silent, so the quality decides what is sent.
FUNCTION report
  SETSYS TAG, "load", "Volts"
  IF GETSYS TAG, "TagQuality" = "65472" THEN
    $json$ = '{"volts":' + STR$ Volts@ + ',"watts":' + STR$ Watts@ + ',"wh":' + STR$ Energy@ + "}"
    MQTT "publish", topic$ + "/reading", $json$, 1, 0
  ELSE
    MQTT "publish", topic$ + "/fault", "the meter does not answer", 0, 0
  ENDIF
ENDFN

FUNCTION obey
  IF MQTT("read") = 0 THEN RETURN
  IF MQTT("msgdata") = "on" THEN Relay@ = 1
  IF MQTT("msgdata") = "off" THEN Relay@ = 0
ENDFN
