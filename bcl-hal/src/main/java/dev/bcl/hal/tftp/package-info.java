/**
 * A TFTP server that takes uploads.
 */
package dev.bcl.hal.tftp;
