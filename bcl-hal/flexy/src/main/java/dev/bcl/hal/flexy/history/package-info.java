/**
 * A Flexy's event log, alarm history and logged tag values: in an SQLite file in its state folder, or in memory if it
 * has none. Internal.
 */
package dev.bcl.hal.flexy.history;
