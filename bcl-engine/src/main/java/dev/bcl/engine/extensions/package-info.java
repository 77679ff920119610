/**
 * A user's Java functions and targets: finds them with ClassGraph, and adapts them to the compiler. Internal.
 */
package dev.bcl.engine.extensions;
