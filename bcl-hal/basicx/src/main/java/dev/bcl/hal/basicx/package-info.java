/** The BasicX chips BX-01, BX-24 and BX-35: their pinouts, their parts and their points. Internal. */
package dev.bcl.hal.basicx;
