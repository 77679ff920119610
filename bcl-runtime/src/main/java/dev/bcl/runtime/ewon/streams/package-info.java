/**
 * A script's eight file numbers, and the interfaces through which a board opens files, exports, sockets and serial
 * ports on them. Internal.
 */
package dev.bcl.runtime.ewon.streams;
