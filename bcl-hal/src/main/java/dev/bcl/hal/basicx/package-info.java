/**
 * The BasicX chips BX-01, BX-24 and BX-35: their pinouts, their parts and their points.
 */
package dev.bcl.hal.basicx;
