/**
 * MP3 through two libraries under the LGPL: JLayer decodes, and jump3r, a port of LAME, encodes. No other package
 * names them. Internal.
 */
package dev.bcl.hal.barix.audio.mp3;
