/**
 * Scenario tests: reads a scenario file, runs its steps on the virtual clock, and reports results and line coverage.
 * Internal.
 */
package dev.bcl.tools.scenario;
