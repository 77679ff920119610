// Two tags change each other through their handlers.
ONCHANGE "Ping", "GOTO pinged"
ONCHANGE "Pong", "GOSUB ponged"
result% = 0
Ping@ = 1
END
pinged:
whole% = Ping@
result% = result% + whole%
Pong@ = Ping@
END
ponged:
IF Pong@ < 500000 THEN Ping@ = Pong@ + 1 ELSE HALT
RETURN
