/**
 * BCL's built-ins on strings, binary buffers and numbers: those that need nothing of the device. Internal.
 */
package dev.bcl.runtime.barix.text;
