/**
 * The passes from a front end's IR to the IR that is emitted. {@code Pass} lists them in order.
 * Internal.
 */
package dev.bcl.codegen.passes;
