/**
 * The analog side of a Barix audio device: gains, tone controls and level meters, with the parameters that set them
 * and the points audio.in and audio.out. Internal.
 */
package dev.bcl.hal.barix.audio.analog;
