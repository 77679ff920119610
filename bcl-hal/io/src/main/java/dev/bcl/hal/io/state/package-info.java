/**
 * Persistent state in memory or in a state folder, and the file trees that a device sees: its initial files, what it
 * has changed, and host folders. Internal.
 */
package dev.bcl.hal.io.state;
