/**
 * A Modbus client for TCP and RTU, and the planner of a poller's read requests. The frames come from digitalpetri
 * modbus, and travel over a device's own network or serial line. Internal.
 */
package dev.bcl.hal.io.modbus.client;
