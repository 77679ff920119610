/**
 * A device as a whole: the contract of a target and its board, and the life cycle that boots, runs, restarts and ends
 * a program on it. Internal.
 */
package dev.bcl.hal.io.device;
