/** Turns what a user did and saw on the panel into a scenario. Internal. */
package dev.bcl.tools.panel.recording;
