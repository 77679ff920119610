/**
 * Modbus: a TCP server over any device's map of registers.
 */
package dev.bcl.hal.modbus;
