/**
 * The BasicX targets BX-01, BX-24 and BX-35, the board that wires the BasicX runtime to the hardware in the
 * subpackages, and the chips' points. Internal.
 */
package dev.bcl.hal.basicx;
