// Counts the steps of z*z+c over a grid of points.
result% = 0
FOR row% = 0 TO 399
  FOR column% = 0 TO 399
    a = column% / 160 - 2 : b = row% / 200 - 1
    x = 0 : y = 0
    FOR n% = 1 TO 200
      IF x*x + y*y > 4 THEN GOTO escaped
      t = x*x - y*y + a
      y = 2*x*y + b
      x = t
    NEXT n%
escaped:
    result% = result% + n%
  NEXT column%
NEXT row%
