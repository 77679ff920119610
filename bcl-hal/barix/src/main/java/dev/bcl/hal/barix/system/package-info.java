/**
 * The built-ins that work on the firmware itself: SYSLOG and LOCK. Internal.
 */
package dev.bcl.hal.barix.system;
