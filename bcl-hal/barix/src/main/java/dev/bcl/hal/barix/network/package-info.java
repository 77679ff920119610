/**
 * A Barix device on the network: TCP and UDP streams, name look-ups, PING and TRAP.
 * Internal.
 */
package dev.bcl.hal.barix.network;
