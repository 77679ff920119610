/**
 * The EMACSYS controller, which runs BEPI: its board, its points io.* and var.*, and what the web panel shows of it.
 * Internal.
 */
package dev.bcl.hal.emacsys;
