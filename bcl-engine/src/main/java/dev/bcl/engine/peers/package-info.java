/**
 * Scripted partners of a simulated device: the far end of a serial line, and TCP and UDP hosts on the simulated
 * network. Internal.
 */
package dev.bcl.engine.peers;
