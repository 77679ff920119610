/**
 * The table of handles and the statements that work on any stream. Each kind of stream plugs in as a medium.
 * Internal.
 */
package dev.bcl.runtime.barix.handles;
