/**
 * The front end of BEPI. Its grammar is one statement a line, so each line is parsed and lowered in one step. There is
 * no syntax tree, and so no split into {@code syntax} and {@code lowering} packages. Internal.
 */
package dev.bcl.frontend.bepi;
