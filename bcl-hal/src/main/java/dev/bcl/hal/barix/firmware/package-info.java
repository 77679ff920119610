/**
 * The parts of a Barix device that its services reach into.
 */
package dev.bcl.hal.barix.firmware;
