/**
 * Facts about a procedure that several passes need: its loops, its live locals and its size. Internal.
 */
package dev.bcl.codegen.analysis;
