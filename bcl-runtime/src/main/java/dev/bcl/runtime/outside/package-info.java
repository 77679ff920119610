/**
 * The interfaces through which a device reaches sockets and serial ports. No method here blocks; each source of data
 * calls back, from any thread, when there may be something new. Internal.
 */
package dev.bcl.runtime.outside;
