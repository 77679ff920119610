/**
 * The Maven goals. Their names and parameters are public; the classes are internal.
 */
package dev.bcl.maven;
