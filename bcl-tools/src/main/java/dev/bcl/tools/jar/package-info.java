/**
 * Packages a program with just the classes that it needs, as a runnable jar. Internal.
 */
package dev.bcl.tools.jar;
