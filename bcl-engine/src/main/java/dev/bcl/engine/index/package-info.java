/**
 * The index of dialects, built-ins and targets, with the targets' options and steps. The build writes it, so that no
 * start has to scan the class path or load a family that it does not use. Internal.
 */
package dev.bcl.engine.index;
