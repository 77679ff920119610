/**
 * Control flow that all front ends and the code generator share: building and walking graphs of blocks, and cutting a
 * program with free jumps into procedures. Internal.
 */
package dev.bcl.frontend.flow;
