/**
 * Annotations that give a built-in its signature in a statically typed dialect. They declare {@code Function
 * GetPin(pin As Byte) As Byte} as {@code @Returns(BYTE) int getPin(@ByVal(BYTE) int pin)}. A parameter has the same name
 * in BASIC as in Java. Internal.
 */
package dev.bcl.runtime.signatures;
