/**
 * The live panel: a page and its JSON interface for the devices of a run, and the way in which devices run while a
 * user attends to them. Internal.
 */
package dev.bcl.tools.panel;
