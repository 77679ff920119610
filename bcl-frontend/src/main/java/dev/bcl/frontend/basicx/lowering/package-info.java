/**
 * Turns the trees of BasicX modules into IR: resolves names, checks the strict types, and lays out the chip's memory.
 * Internal.
 */
package dev.bcl.frontend.basicx.lowering;
