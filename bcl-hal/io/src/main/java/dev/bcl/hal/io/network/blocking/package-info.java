/**
 * Blocking views of a device's streams, for protocol clients that run on threads of their own. What goes through them
 * obeys the device's network: its redirections, and its simulation. Internal.
 */
package dev.bcl.hal.io.network.blocking;
