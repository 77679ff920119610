/**
 * Compiles code in strings at run time, against the variables of the program that runs. A packaged program gets it
 * only if its runtime asks for it. Internal.
 */
package dev.bcl.engine.strings;
