/**
 * The eWON Flexy: the target, the wiring of its parts, and its points. Internal.
 */
package dev.bcl.hal.flexy;
