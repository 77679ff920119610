/**
 * The host's real network. One selector thread moves bytes between sockets and memory, so a program that polls makes no system call. Internal.
 */
package dev.bcl.hal.io.network.host;
