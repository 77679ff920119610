#define LONG_NAME 1
x=LONG_NAME+LONG_NAME+"a" ' error 23: expected a number
#include nowhere.bcl ' error 10: cannot find nowhere.bcl
#include mistakes.bas ' error 10: includes itself
#ifdef X ' error 1: unknown directive
