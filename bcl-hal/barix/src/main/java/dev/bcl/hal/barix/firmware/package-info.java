/** The parts of a Barix device that its services reach into. Internal. */
package dev.bcl.hal.barix.firmware;
