/**
 * What a script can OPEN on a Flexy: files, exports, sockets and serial ports. Internal.
 */
package dev.bcl.hal.flexy.streams;
