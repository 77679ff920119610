/**
 * The index of built-ins and targets, which ClassGraph makes when the product is built, so that no start has to scan
 * the class path. Internal.
 */
package dev.bcl.engine.index;
