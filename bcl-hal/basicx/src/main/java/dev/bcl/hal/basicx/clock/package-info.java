/** The real time clock of a BasicX chip. Internal. */
package dev.bcl.hal.basicx.clock;
