/**
 * The serial ports of a BasicX chip, and Debug.Print, which shares the first.
 */
package dev.bcl.runtime.basicx.serial;
