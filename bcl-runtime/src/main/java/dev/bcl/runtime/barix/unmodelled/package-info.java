/**
 * The answer to a program that replies to a web request, for which there is no model.
 * Internal.
 */
package dev.bcl.runtime.barix.unmodelled;
