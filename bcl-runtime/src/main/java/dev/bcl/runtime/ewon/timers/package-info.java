/**
 * A script's four timers and its ten planned tasks. Internal.
 */
package dev.bcl.runtime.ewon.timers;
