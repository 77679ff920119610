/**
 * An MQTT 3.1 and 3.1.1 client that knows no device, on Eclipse Paho. It reaches its broker through a device's own
 * network, and keeps reconnecting. Internal.
 */
package dev.bcl.hal.io.mqtt;
