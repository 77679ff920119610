/**
 * What interrupts a BCL program or makes it wait: timers, the watchdog, event handlers and DELAY.
 * Internal.
 */
package dev.bcl.runtime.barix.events;
