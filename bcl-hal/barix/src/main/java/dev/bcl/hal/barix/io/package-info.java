/**
 * The numbered I/O registers of a Barix device, as IOCTL and IOSTATE see them and as the points io.N.
 * Internal.
 */
package dev.bcl.hal.barix.io;
