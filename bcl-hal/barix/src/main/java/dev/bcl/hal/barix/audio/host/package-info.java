/**
 * Sound from and to the host: WAV files, and the sound card through Java Sound.
 * Internal.
 */
package dev.bcl.hal.barix.audio.host;
