/**
 * SETUP, the configuration memory of a Barix device: its table, the STP stream and the points setup.N.
 * Internal.
 */
package dev.bcl.hal.barix.setup;
