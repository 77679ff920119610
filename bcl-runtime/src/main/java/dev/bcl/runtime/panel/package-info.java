/**
 * How a board describes itself to the live panel: the controls on its front, and tables of what its firmware holds.
 * Internal.
 */
package dev.bcl.runtime.panel;
