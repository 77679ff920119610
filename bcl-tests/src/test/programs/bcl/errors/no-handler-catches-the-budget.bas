' run: --budget 1000
ON ERROR GOSUB 900
10 n=n+1 GOTO 10 ' fails: budget of 1000 tokens
900 SYSLOG "never" RETURN
