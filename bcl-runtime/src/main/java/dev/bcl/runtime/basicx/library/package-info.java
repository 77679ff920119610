/** The calls of BasicX that need no hardware: numbers and strings. Internal. */
package dev.bcl.runtime.basicx.library;
