/**
 * The Flexy's real-time clock, which a script can read and set. Internal.
 */
package dev.bcl.runtime.ewon.clock;
