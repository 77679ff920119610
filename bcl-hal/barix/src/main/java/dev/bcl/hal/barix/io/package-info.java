/**
 * The numbered I/O registers of a Barix device, as IOCTL and IOSTATE see them and as the points io.N. The peripherals
 * build their own points from {@link dev.bcl.hal.barix.io.PartPoint}. Internal.
 */
package dev.bcl.hal.barix.io;
