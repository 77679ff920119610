/**
 * Runs devices as a process: in the foreground, with signals and an exit code. Internal.
 */
package dev.bcl.tools.process;
