/**
 * What every service of a device shares: its name and port, its turn with the device, and a TCP server with limits.
 * Internal.
 */
package dev.bcl.hal.io.services;
