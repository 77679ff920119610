SYSLOG "before" ' out: before
#include PARTS\Middle.BCL and this is ignored
SYSLOG "after "+STR$(LEVEL) ' out: middle ' out: inner ' out: after 2
