/**
 * Moves a program's listening ports and redirects the hosts that it calls, on the real network or the simulated one. Internal.
 */
package dev.bcl.hal.io.network;
