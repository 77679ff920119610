/**
 * The one thread of control of a device: its clock and fuel, safepoints, waits, alarms, idle detection, and the hand-
 * over to and from the host. Internal.
 */
package dev.bcl.runtime.machine;
