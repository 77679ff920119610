/**
 * Export block descriptors, and the data that they name in text and HTML. Internal.
 */
package dev.bcl.runtime.ewon.exports;
