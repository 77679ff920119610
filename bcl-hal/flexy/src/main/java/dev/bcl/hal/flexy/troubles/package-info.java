/**
 * Tells the user and the event log why something outside has failed. Internal.
 */
package dev.bcl.hal.flexy.troubles;
