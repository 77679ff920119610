/**
 * Sound as the outside gives and takes it, the interface to an MP3 codec, and the conversion of sampling rates. Samples
 * are floats on the 16-bit scale, left and right in turn. Internal.
 */
package dev.bcl.hal.barix.audio.sound;
