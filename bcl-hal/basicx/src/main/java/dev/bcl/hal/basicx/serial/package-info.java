/** The serial ports of a BasicX chip, and Debug.Print, which shares the first. Internal. */
package dev.bcl.hal.basicx.serial;
