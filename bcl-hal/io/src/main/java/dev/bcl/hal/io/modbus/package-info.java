/** Modbus: a TCP server over any device's map of registers. Internal. */
package dev.bcl.hal.io.modbus;
