/**
 * The IO server MODBUS: its settings, the syntax of its addresses, and a polling thread for each TCP server or serial
 * port. Internal.
 */
package dev.bcl.hal.flexy.ioservers.modbus;
