PRINT 9/2;" ";8/2;" ";9 MOD 4;" ";2^5 // out: 4.50 4.00 1 32.00
n% = 9/2 : m% = -9/2
PRINT n%;" ";m% // out: 4 -4
PRINT 1+2*3;" ";(1+2)*3;" ";-2^2;" ";2*3^2 // out: 7 9 4.00 36.00
PRINT 6#0;6#1;6#2;" ";(-1)#31 // out: 011 1
PRINT 6 AND 3;" ";6 OR 3;" ";6 XOR 3;" ";BNOT 6 // out: 2 7 5 -7
zero = 0 : dozen = 12
either = zero OR dozen
PRINT either;" ";zero OR zero;" ";dozen AND 4 // out: 1.00 0 4
PRINT 2<3;2>3;2<=2;2>=3;2<>2;2=2.0 // out: 101001
PRINT "a"<"b";"b"<"a";"a"="A";"a"<>"b" // out: 1001
PRINT NOT 0;NOT 7;NOT n%=0 AND NOT m%=0 // out: 101
PRINT 2147483647+1;" ";3000000000 // out: -2147483648 3000000000.00
PRINT ABS (-3);" ";ABS (-2.5);" ";SGN (-0.1);SGN 0;SGN 9 // out: 3 2.50 -101
PRINT INT 7.9;" ";INT (-7.9);" ";SQRT 81;" ";STR$ PI // out: 7.00 -7.00 9.00 3.141593
