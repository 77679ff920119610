/**
 * A TFTP server on a device's network, real or simulated. It takes binary uploads, and offers no downloads. Internal.
 */
package dev.bcl.hal.barix.tftp;
