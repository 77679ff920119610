/**
 * The files of a Barix device: its flash, its USB disk, and the network shares of the 2004 edition.
 * Internal.
 */
package dev.bcl.hal.barix.files;
