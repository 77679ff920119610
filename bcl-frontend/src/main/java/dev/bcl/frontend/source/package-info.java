/**
 * Source files as people save them, positions in them, and diagnostics. Internal.
 */
package dev.bcl.frontend.source;
