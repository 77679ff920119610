/**
 * The Flexy's BASIC task: the request queue, event handlers, errors, and code in strings. Internal.
 */
package dev.bcl.runtime.ewon.script;
