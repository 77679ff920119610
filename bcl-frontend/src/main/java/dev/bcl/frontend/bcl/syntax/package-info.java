/**
 * The grammar of BCL: the preprocessor, the lexer and the parsers, which turn source text into a flat list of
 * statements. Internal.
 */
package dev.bcl.frontend.bcl.syntax;
