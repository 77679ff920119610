/**
 * The formats of a Barix audio stream: PCM, G.711 and the framing of MP3, and what the parameters of OPEN select.
 * Internal.
 */
package dev.bcl.hal.barix.audio.coding;
