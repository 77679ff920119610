/**
 * The 1-wire devices of the Barionets: temperature sensors as the points temp.N and rom.N, and the bus that a program
 * on the Barionet 50 drives with transactions. Internal.
 */
package dev.bcl.hal.barix.onewire;
