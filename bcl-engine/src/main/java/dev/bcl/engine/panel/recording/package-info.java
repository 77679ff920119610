/**
 * Turns what a user did and saw on the panel into a scenario.
 */
package dev.bcl.engine.panel.recording;
