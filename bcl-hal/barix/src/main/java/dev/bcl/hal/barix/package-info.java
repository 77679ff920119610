/**
 * The four Barix targets, and the board that wires the runtime's parts into each of them.
 * Internal.
 */
package dev.bcl.hal.barix;
