/**
 * The two EEPROMs of a BasicX chip, kept in the device's state: one for persistent variables, and one for the program
 * and its block data. Internal.
 */
package dev.bcl.runtime.basicx.eeprom;
