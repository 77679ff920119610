/**
 * The host's GPIO lines. Their driver is the optional extension bcl-gpio, so that its native code is only where it is
 * wanted. Internal.
 */
package dev.bcl.hal.io.gpio;
