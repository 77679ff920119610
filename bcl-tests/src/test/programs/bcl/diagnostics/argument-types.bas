DIM f <GOSUB 10>
f("a") ' error 1: goes into n
END
10 LOCAL n
RETURN
