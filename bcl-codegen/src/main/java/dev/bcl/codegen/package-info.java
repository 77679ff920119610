/**
 * From IR to JVM classes: the list of passes, and its result. It knows no dialect. Internal.
 */
package dev.bcl.codegen;
