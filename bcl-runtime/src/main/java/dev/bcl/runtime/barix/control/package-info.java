/**
 * What BCL's END, error handling and obsolete statements compile to. Internal.
 */
package dev.bcl.runtime.barix.control;
