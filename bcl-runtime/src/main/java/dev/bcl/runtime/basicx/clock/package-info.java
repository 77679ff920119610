/** The real time clock of a BasicX chip. Internal. */
package dev.bcl.runtime.basicx.clock;
