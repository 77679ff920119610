/**
 * Binds a device's points to links: it converts their values, and puts outputs into their safe state whenever no program is running. Internal.
 */
package dev.bcl.hal.io.bindings;
