/** A TFTP server that takes uploads. Internal. */
package dev.bcl.hal.io.tftp;
