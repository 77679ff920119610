/**
 * Turns the TOK files of Barix's tokenizer back into BCL source, line for line. Internal.
 */
package dev.bcl.frontend.bcl.tok;
