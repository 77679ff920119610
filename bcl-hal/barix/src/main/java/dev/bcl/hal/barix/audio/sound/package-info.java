/**
 * What the other audio packages share: the interfaces to a sound source, a sound sink and an MP3 codec, the MP3 frame
 * header, and resampling. Samples are floats on the 16-bit scale, interleaved left and right. Internal.
 */
package dev.bcl.hal.barix.audio.sound;
