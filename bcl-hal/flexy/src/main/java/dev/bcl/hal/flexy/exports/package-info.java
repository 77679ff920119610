/**
 * Export block descriptors, and the data that they name as text, HTML, bytes or a graph. Internal.
 */
package dev.bcl.hal.flexy.exports;
