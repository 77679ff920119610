/**
 * Wires a device up as the options say, and runs it as a process does: for the command line and for a runnable jar.
 * It needs no compiler. Internal.
 */
package dev.bcl.engine.run;
