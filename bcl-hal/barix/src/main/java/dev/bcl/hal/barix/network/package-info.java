/**
 * The built-ins with which a BCL program uses the network: TCP and UDP streams, RESOLVE, PING and TRAP. The device's
 * own servers are in the packages protocols and web. Internal.
 */
package dev.bcl.hal.barix.network;
