/**
 * The dialects of Barix BCL, editions 1.15 and 2004, and their REPL. Source goes through {@code syntax} and then
 * {@code lowering}; {@code archives} and {@code tok} read the forms in which programs are deployed. Internal.
 */
package dev.bcl.frontend.bcl;
