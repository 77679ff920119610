/** A Modbus/TCP server that publishes any device's {@link ModbusMap}. The client is in the package below. Internal. */
package dev.bcl.hal.io.modbus;
