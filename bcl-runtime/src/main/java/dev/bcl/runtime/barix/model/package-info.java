/**
 * What the parts of a Barix device agree on: the edition of the language, the hardware's features and the vendor's
 * error numbers. Internal.
 */
package dev.bcl.runtime.barix.model;
