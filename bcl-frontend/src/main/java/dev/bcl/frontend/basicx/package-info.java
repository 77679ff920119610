/**
 * The BasicX dialect, with its project files, address maps and REPL. Source goes through {@code syntax} and then
 * {@code lowering}. Internal.
 */
package dev.bcl.frontend.basicx;
