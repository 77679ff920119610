/** SNMP versions 1 and 2c on a device's network: an agent over any MIB, and traps. Internal. */
package dev.bcl.hal.io.snmp;
