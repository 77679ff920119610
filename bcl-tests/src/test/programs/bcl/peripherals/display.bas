' run: --target audio --display 3x8 --show display.1 --show display.2 --show display.3
SYSLOG STR$(FILESIZE(-2)) ' out: 776
WRITE -2,"rubbish\x1b[2JHello, world\nab\x1b[2Cc\x1b[4DX",0
WRITE -2,"\x1b[99;",0
WRITE -2,"99f!\n\x1b[H\x1b[2B\x07z\x1b[AY",0
WRITE -2,"\x1b[K",0 ' says: the display ignores a sequence
' out: display.1=Hello, w
' out: display.2=aY  c
' out: display.3=z      !
