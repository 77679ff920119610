/**
 * Turns BCL statements into IR: resolves names, checks types, builds one graph of blocks, and links its subroutines
 * into procedures. Internal.
 */
package dev.bcl.frontend.bcl.lowering;
