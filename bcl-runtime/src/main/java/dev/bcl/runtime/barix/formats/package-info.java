/**
 * SPRINTF$: numbers and strings as C prints them, and the device's own formats for addresses, versions and times.
 * Internal.
 */
package dev.bcl.runtime.barix.formats;
