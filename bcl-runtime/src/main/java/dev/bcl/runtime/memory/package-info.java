/**
 * The limit on all the strings and arrays that a program makes while it runs, for a dialect that sizes them only then.
 * Internal.
 */
package dev.bcl.runtime.memory;
