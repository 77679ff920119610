s$="Hello, World"
SYSLOG MID$(s$,8)+"|"+MID$(s$,2,3)+"|"+MID$(s$,20,2)+"|"+MID$("abc",3,9)+"|"+MID$("abc",5)+"|" ' out: World|ell||c||
SYSLOG STR$(INSTR(1,s$,"o"))+STR$(INSTR(6,s$,"o"))+STR$(INSTR(1,s$,"x"))+STR$(INSTR(1,s$,""))+STR$(INSTR(99,s$,"o")) ' out: 59000
SYSLOG UCASE$(s$+"é{")+LCASE$(s$+"É@") ' out: HELLO, WORLDé{hello, worldÉ@
SYSLOG STR$(VAL("42x"))+STR$(VAL(" -07"))+STR$(VAL("x1"))+STR$(VAL("+3"))+STR$(VAL("")) ' out: 42-7030
SYSLOG STR$(ASC(""))+CHR$(65)+CHR$(0)+CHR$(256+66)+STR$(ASC(s$)) ' out: 0AB72
SYSLOG STR$(s$="Hello, World")+STR$(s$<>s$)+STR$("a"="A") ' out: -100
