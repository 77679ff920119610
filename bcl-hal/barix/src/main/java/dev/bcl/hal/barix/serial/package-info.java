/**
 * The serial ports of a Barix device: COM streams, and the obsolete INKEY$ and INPUT on port 1.
 * Internal.
 */
package dev.bcl.hal.barix.serial;
