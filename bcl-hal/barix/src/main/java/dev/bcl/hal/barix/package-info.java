/**
 * The four Barix targets, and the board that wires the BCL runtime to the hardware and services in the subpackages.
 * Internal.
 */
package dev.bcl.hal.barix;
