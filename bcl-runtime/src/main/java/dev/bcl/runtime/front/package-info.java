/**
 * How a board describes itself to the live panel: the controls on its front, and tables of what its firmware holds.
 */
package dev.bcl.runtime.front;
