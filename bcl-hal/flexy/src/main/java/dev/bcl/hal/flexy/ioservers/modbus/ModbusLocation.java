package dev.bcl.hal.flexy.ioservers.modbus;

import java.time.Duration;

/** Where a Modbus tag is read, and how often. */
record ModbusLocation(ModbusLine line, ValueAddress address, Duration period) {}
