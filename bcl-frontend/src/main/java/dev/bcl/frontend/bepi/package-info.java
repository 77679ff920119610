/**
 * The front end of BEPI. Its grammar is one statement a line, so each line is lowered as it is parsed. Internal.
 */
package dev.bcl.frontend.bepi;
