// Scales and limits readings through small functions, and counts the paths through a grid by recursion.
FUNCTION limited($value, $low, $high)
  $limited = $value
  IF $value < $low THEN $limited = $low
  IF $value > $high THEN $limited = $high
ENDFN
FUNCTION scaled($raw%)
  $scaled = @limited($raw% * 0.125 - 20, 0, 100)
ENDFN
FUNCTION paths%($right%, $down%)
  $paths% = 1
  IF $right% > 0 AND $down% > 0 THEN $paths% = @paths%($right% - 1, $down%) + @paths%($right%, $down% - 1)
ENDFN
result% = @paths%(13, 13)
FOR i% = 1 TO 20000000
  whole% = @scaled((result% + i%) AND 1023)
  result% = result% + whole%
NEXT i%
