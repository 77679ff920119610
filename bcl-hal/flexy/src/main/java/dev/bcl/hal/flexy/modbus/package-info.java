/**
 * A Flexy's Modbus: the IO server that polls and writes tags, and the map of the tags that it publishes. Internal.
 */
package dev.bcl.hal.flexy.modbus;
