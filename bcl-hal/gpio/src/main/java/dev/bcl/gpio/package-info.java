/**
 * The optional extension that drives Linux GPIO lines, through diozero and the kernel's character devices. It is
 * internal: a config file's gpio links find it by name.
 */
package dev.bcl.gpio;
