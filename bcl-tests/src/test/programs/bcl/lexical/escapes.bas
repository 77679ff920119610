s$="\a\b\t\n\v\f\r\\\"\x41\xfF'"
FOR i=1 TO LEN(s$) : codes$=codes$+STR$(ASC(MID$(s$,i,1)))+";" : NEXT
SYSLOG codes$ ' out: 7;8;9;10;11;12;13;92;34;65;255;39;
SYSLOG STR$(LEN("\x00"))+STR$(LEN("ab\x00cd"))+STR$(LEN("é"))+" "+STR$(ASC("é"))+" "+STR$(ASC("€")) ' out: 021 233 128
SYSLOG "C:\dir" ' warning 11: unknown escape ' out: C:\dir
