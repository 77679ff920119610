/** What a Barix device offers over Modbus, SNMP, TFTP and its command port. Internal. */
package dev.bcl.hal.barix.protocols;
