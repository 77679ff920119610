/**
 * The real time clock of a BasicX chip.
 */
package dev.bcl.runtime.basicx.clock;
