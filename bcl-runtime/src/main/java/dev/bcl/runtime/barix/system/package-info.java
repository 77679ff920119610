/**
 * What a Barix device's firmware does for a program besides I/O: the date, the log, random numbers and LOCK.
 * Internal.
 */
package dev.bcl.runtime.barix.system;
