/**
 * How an option is declared, and its values as the command line and YAML give them, each with the place where it
 * was given. Internal.
 */
package dev.bcl.hal.io.options;
