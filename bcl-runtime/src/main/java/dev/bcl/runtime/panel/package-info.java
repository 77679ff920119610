/** How a board describes itself to the live panel: its widgets, and tables of what its firmware holds. Internal. */
package dev.bcl.runtime.panel;
