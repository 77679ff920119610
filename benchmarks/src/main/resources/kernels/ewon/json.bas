// Builds a JSON object of all tags, again and again.
FOR i% = 1 TO 100
  SETIO "Sensor" + STR$ i%, i% * 1.25
NEXT i%
result% = 0
FOR pass% = 1 TO 9000
  json$ = '{"pass":' + STR$ pass%
  FOR i% = 0 TO GETSYS PRG, "NBTAGS" - 1
    SETSYS TAG, "load", -i%
    json$ = json$ + ',"' + GETSYS TAG, "Name" + '":' + GETSYS TAG, "TagValue"
  NEXT i%
  json$ = json$ + "}"
  result% = result% + LEN json$ + INSTR 1, json$, "Sensor99"
NEXT pass%
