/**
 * The debugger. Probes in the IR of a debug build call Hooks; a Debugger decides where the program stops and keeps it
 * there. It knows no dialect. Internal.
 */
package dev.bcl.tools.debug;
