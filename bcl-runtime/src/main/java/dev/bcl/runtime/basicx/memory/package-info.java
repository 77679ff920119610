/**
 * The RAM of a BasicX chip: addresses laid over the variables of the compiled program, and the calls that use them.
 * Internal.
 */
package dev.bcl.runtime.basicx.memory;
