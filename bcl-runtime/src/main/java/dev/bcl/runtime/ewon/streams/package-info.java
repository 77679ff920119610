/**
 * A script's eight file numbers, and what they can be opened on: files, exports, sockets and serial ports. Internal.
 */
package dev.bcl.runtime.ewon.streams;
