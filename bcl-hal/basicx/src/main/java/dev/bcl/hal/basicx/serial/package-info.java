/** The serial ports of a BasicX chip, and Debug.Print, which shares Com1. Internal. */
package dev.bcl.hal.basicx.serial;
