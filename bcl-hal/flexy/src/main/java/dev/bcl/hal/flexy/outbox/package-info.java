/**
 * The simulated adapters of a Flexy's services. What a script sends lands in an outbox, where a test can read and
 * answer it. Internal.
 */
package dev.bcl.hal.flexy.outbox;
