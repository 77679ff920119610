/**
 * The front panel of an audio device: the text display and the keys on handle -2, and the remote control on handle -3,
 * with the points display.N, key.N and ir.code. Internal.
 */
package dev.bcl.hal.barix.frontpanel;
