/**
 * Writes procedures as JVM methods and classes, through ASM. Internal.
 */
package dev.bcl.codegen.emit;
