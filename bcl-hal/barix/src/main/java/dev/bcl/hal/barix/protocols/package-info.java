/**
 * The network services that only some Barix targets have: Modbus/TCP, the command port, SNMP and TFTP. The web server,
 * which all have, is in its own package. Internal.
 */
package dev.bcl.hal.barix.protocols;
