/**
 * The options of a run, which are the same on the command line, in a config file and in the API. Internal.
 */
package dev.bcl.engine.options;
