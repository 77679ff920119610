/**
 * The calls of BasicX that need no hardware: numbers and strings.
 */
package dev.bcl.runtime.basicx.library;
