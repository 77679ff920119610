/**
 * A Java host for the tank program, with the function and the target that it adds to BASIC.
 */
package dev.bcl.samples;
