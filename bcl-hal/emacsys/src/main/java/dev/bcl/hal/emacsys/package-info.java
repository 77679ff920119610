/**
 * The EMACSYS controller and its points. Internal.
 */
package dev.bcl.hal.emacsys;
