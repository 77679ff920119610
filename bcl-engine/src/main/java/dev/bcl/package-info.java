/**
 * The embedding API: compile a program with {@link dev.bcl.Bcl}, build a {@link dev.bcl.Device} from it, run it, and
 * reach its points. Packages below this one are internal, except {@code dev.bcl.spi}.
 */
package dev.bcl;
