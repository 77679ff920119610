/**
 * The scenario steps that a Flexy adds: they check and answer what it has sent on the simulated network, and
 * deliver messages to it. Internal.
 */
package dev.bcl.hal.flexy.steps;
