/**
 * The values of eWON BASIC: integers, reals, strings and arrays, their operators and conversions, and the error
 * codes. A value whose type shows only at run time is an Integer, a Float or a String. Internal.
 */
package dev.bcl.runtime.ewon.values;
