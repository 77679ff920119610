/**
 * The compiler's part in a run with a panel or with --watch: debug builds, compiling again on save, lines typed into
 * the console, and trying out a recorded scenario. Internal.
 */
package dev.bcl.tools.reload;
