/**
 * A Modbus client for TCP and RTU that knows no device. The frames come from digitalpetri modbus, and travel over a
 * device's own network or serial line. Internal.
 */
package dev.bcl.hal.io.modbus.client;
