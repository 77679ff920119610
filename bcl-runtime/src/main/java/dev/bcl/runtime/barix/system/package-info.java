/** The date and random numbers of BCL: {@code _DTS_}, STIME and RANDOM. Internal. */
package dev.bcl.runtime.barix.system;
