/**
 * A Flexy's tags: their values, alarms and logging, and the keywords that reach them. Internal.
 */
package dev.bcl.hal.flexy.tags;
