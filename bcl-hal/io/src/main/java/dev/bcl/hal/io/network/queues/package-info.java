/**
 * The bounded buffers that stand between a device and its sockets and serial lines. Looking into one takes no lock, because programs poll in tight loops. Internal.
 */
package dev.bcl.hal.io.network.queues;
