a$="x" b$="y"
a$=a$+b$+a$
b$="<"+b$+">"
a$=a$+STR$(-12)+STR$(0)+STR$(2147483647)+STR$(1000)
SYSLOG a$+b$ ' out: xyx-12021474836471000<y>
