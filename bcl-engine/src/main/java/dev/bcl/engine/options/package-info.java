/**
 * Reads the options of a run from the command line, a config file or the API, checks their values, and reports those
 * that the chosen target does not have. Internal.
 */
package dev.bcl.engine.options;
