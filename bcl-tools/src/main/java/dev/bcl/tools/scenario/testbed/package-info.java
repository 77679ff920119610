/**
 * What the shared steps of a scenario work on: the running devices, their scripted peers, and their recent output.
 * Internal.
 */
package dev.bcl.tools.scenario.testbed;
