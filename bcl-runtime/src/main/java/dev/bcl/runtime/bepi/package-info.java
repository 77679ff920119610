/**
 * What a BEPI program runs on: the interface variables, their clocks and the scan cycle. Internal.
 */
package dev.bcl.runtime.bepi;
