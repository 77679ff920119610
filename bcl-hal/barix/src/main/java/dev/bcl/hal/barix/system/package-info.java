/**
 * The firmware functions that are not streams: SYSLOG, LOCK, and the look-up of the program's variables by name for the
 * web server and SNMP. Internal.
 */
package dev.bcl.hal.barix.system;
