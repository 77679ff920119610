// Stands in for the meter of the sample "meter". With --serve modbus=PORT, its tags are that meter's registers.
Volts@ = 230.5
TSET 1, 1
ONTIMER 1, "@measure"
END

FUNCTION measure
  Watts@ = 40 + 1760 * Relay@
  Energy@ = Energy@ + Watts@ / 3600
ENDFN
