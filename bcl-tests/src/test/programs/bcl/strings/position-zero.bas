s$="abc"
SYSLOG MID$(s$,0,1) ' fails: (error 46)
