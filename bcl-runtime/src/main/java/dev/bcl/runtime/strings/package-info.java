/**
 * Device strings. A value is a Java string with one Latin-1 character for each byte; a variable is a buffer.
 * Internal.
 */
package dev.bcl.runtime.strings;
