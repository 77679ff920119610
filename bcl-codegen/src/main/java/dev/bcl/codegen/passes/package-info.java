/**
 * The passes from a front end's IR to the IR that is emitted. Each takes a procedure or program and gives a new one.
 * Internal.
 */
package dev.bcl.codegen.passes;
