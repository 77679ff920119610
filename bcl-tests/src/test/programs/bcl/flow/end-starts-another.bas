' run: --show io.1
IOCTL 1,1 n=5
SYSLOG "first" ' out: first
END "NOWHERE.tok" ' fails: there is no nowhere.bas
' out: io.1=1
