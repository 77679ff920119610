/**
 * The pins of a BasicX chip and what works through them: ports, the ADC, timed pulses, shifted data, SPI and the
 * registers. Internal.
 */
package dev.bcl.hal.basicx.pins;
