/**
 * What a Flexy records: its event log, its alarm history and the logged values of its tags. Internal.
 */
package dev.bcl.runtime.ewon.history;
