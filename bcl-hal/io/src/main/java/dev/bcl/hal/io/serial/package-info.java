/**
 * The wires behind a device's serial ports: a port of the host, a TCP listener, the standard streams, or a simulated far end. Internal.
 */
package dev.bcl.hal.io.serial;
