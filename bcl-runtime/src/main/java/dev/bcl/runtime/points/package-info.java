/**
 * Points: everything on a device that the host can read, set or watch, by names such as io.201 and var.count.
 * Internal.
 */
package dev.bcl.runtime.points;
