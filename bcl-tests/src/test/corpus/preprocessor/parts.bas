#define TWICE(x) (x)*2
#include "part.bcl"
SYSLOG STR$(TWICE(LIMIT))+_COMPILETIME_
#define LIMIT 7
