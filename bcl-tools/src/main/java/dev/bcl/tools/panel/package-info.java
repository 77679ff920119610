/**
 * The live panel: a page and its JSON interface for the devices of a run, and how fast the devices run while a user watches. Internal.
 */
package dev.bcl.tools.panel;
