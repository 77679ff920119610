/**
 * Text as people type and save it, for source files and configuration alike. A runnable jar takes this package
 * without the compiler. Internal.
 */
package dev.bcl.base.text;
