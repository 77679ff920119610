/** The temperature sensors on the host's 1-wire bus, as the files of Linux's w1_therm driver show them. Internal. */
package dev.bcl.hal.io.onewire;
