/**
 * Scheduled actions: what a script asks for, and the device does in the background. Internal.
 */
package dev.bcl.hal.flexy.actions;
