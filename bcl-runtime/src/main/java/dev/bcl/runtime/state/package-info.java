/**
 * What a device keeps when the power is off: named records and trees of files, in a state folder or in memory.
 * Internal.
 */
package dev.bcl.runtime.state;
