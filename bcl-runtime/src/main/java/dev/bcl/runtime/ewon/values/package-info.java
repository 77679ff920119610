/**
 * The values of eWON BASIC: integers, reals, strings and arrays, with their operators and conversions. A value whose
 * type is known only at run time is an Integer, a Float or a String. Internal.
 */
package dev.bcl.runtime.ewon.values;
