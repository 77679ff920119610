// Runs a 32-tap filter over an array of samples.
DIM sample(2000) : DIM tap(32)
FOR i% = 1 TO 2000
  sample(i%) = i% * 37 MOD 101
NEXT i%
FOR k% = 1 TO 32
  tap(k%) = k% / 528
NEXT k%
result% = 0
FOR pass% = 1 TO 1200
  FOR i% = 0 TO 1968
    sum = 0
    FOR k% = 1 TO 32
      sum = sum + tap(k%) * sample(i% + k%)
    NEXT k%
    whole% = sum
    result% = result% + whole%
  NEXT i%
NEXT pass%
