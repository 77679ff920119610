/**
 * A Flexy's history in an SQLite file in its state folder. Internal.
 */
package dev.bcl.hal.flexy.history;
