/**
 * A device's single thread of control: its clock, fuel, safepoints, waits, timers and idle detection. Start at {@code
 * Machine}, the device thread's side; {@code Runner} is the host's side, and {@code Gate} passes control between the
 * two. Internal.
 */
package dev.bcl.runtime.machine;
