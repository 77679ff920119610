/**
 * What the steps of a scenario are written against: their text, and the running devices. Internal.
 */
package dev.bcl.tools.scenario.stage;
