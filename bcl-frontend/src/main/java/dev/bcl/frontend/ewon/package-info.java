/**
 * The dialect of the eWON Flexy, and how it is detected. Source goes through {@code syntax} and then {@code lowering}.
 * Internal.
 */
package dev.bcl.frontend.ewon;
