/**
 * The contract between generated classes and the runtime: their base class, what they call, what they say about
 * themselves, and how a Java method is declared as a built-in. Internal.
 */
package dev.bcl.runtime.code;
