/**
 * The front end for Barix BCL, editions 1.15 and 2004: preprocessor, lexer, parsers, lowering to blocks, and linking
 * of subroutines into procedures. Internal.
 */
package dev.bcl.frontend.bcl;
