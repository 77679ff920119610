/**
 * How a kind of scenario step is declared and read from YAML, and what a step that a target adds can do with its
 * device. The shared steps and the runner are in bcl-tools. Internal.
 */
package dev.bcl.hal.io.steps;
