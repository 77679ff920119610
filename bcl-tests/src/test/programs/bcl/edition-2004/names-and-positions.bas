' run: --dialect bcl-2004
value1=7
SYSLOG STR$(value2) ' warning 13: only the first 5 characters ' out: 7
s$="abcabc"
SYSLOG STR$(INSTR(0,s$,"a"))+STR$(INSTR(1,s$,"a"))+STR$(INSTR(0,s$,"x"))+MID$(s$,1,2) ' out: 03-1bc
MIDSET s$,0,1,65
t$="XYZ"
MIDCPY s$,3,2,t$
SYSLOG s$+STR$(MIDGET(s$,1,1))+"\n" ' out: AbcXYabc98\n
