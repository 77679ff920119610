/**
 * The AUD handle of a Barix audio device: playing and recording, raw or as RTP, its status, and LINK to files and UDP.
 * Internal.
 */
package dev.bcl.hal.barix.audio;
