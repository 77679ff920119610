/**
 * Options and their values, as the command line and YAML give them. Internal.
 */
package dev.bcl.hal.io.options;
