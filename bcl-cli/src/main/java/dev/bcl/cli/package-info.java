/**
 * The command line: a thin shell on the engine, with a class for each command. Internal.
 */
package dev.bcl.cli;
