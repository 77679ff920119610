/**
 * Turns eWON statements into IR: whole programs, and the actions and VAL strings that are compiled against a running
 * one. Internal.
 */
package dev.bcl.frontend.ewon.lowering;
