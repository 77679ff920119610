/** Writes the changes of points as a Value Change Dump (IEEE 1364), which waveform viewers read. Internal. */
package dev.bcl.engine.vcd;
