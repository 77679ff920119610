/**
 * The one intermediate form of all dialects: immutable procedures of basic blocks with typed expressions, with its
 * verifier and printer. Internal.
 */
package dev.bcl.frontend.ir;
