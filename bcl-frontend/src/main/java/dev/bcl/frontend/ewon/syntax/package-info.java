/**
 * The grammar of eWON BASIC: the lexer and the parsers, which turn each line into a flat list of statements. A syntax
 * error becomes a statement too, since the device finds it only when the line is reached. Internal.
 */
package dev.bcl.frontend.ewon.syntax;
