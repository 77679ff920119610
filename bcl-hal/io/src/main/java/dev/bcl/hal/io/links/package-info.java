/**
 * The peers of bindings: Modbus modules, MQTT brokers, GPIO chips and 1-wire sensors. Each link has a thread of its
 * own, so that no device ever waits for one. Internal.
 */
package dev.bcl.hal.io.links;
