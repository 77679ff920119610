a=1 b=2:c=3 : : d=4
IF a<b THEN e=5 f=6 GOSUB 7 ELSE e=0 f=0
k$="x"
IF k$="x"THEN SYSLOG"tight" ' out: tight
SYSLOG STR$ (a+b+c+d+e+f+g); ' warning 28: stray ';' ' out: 28
SYSLOG "one"+& ' a comment may follow
  " two" &
  +" three" ' out: one two three
END
   7
g=7 RETURN
