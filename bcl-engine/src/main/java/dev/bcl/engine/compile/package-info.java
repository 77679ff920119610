/**
 * Drives a compilation: chooses the dialect and target, runs the front end and the code generator, and loads the
 * classes. Internal.
 */
package dev.bcl.engine.compile;
