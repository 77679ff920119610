SYSLOG "hello"
