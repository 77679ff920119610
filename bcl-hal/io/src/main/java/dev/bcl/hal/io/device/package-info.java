/**
 * The contract between a family and shared code: a target, the board that it builds, what the board is wired to, and
 * the listeners of a running device. Internal.
 */
package dev.bcl.hal.io.device;
