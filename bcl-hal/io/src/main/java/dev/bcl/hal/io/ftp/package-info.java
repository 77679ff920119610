/**
 * An FTP server on a device's network and reactor, for whatever files the device shows. Internal.
 */
package dev.bcl.hal.io.ftp;
