/**
 * The interface between a front end and the rest of the product: {@code Dialect}, what it is given, and its optional
 * abilities, such as archives and a REPL. Internal.
 */
package dev.bcl.frontend.dialect;
