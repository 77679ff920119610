/**
 * The steps that a scenario can have. A dialect or target adds a class here, and a line to Steps. Internal.
 */
package dev.bcl.tools.scenario.steps;
