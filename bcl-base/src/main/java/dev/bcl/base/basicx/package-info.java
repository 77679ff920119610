/**
 * What BasicX's front end and runtime share: the memory layout of a program. Internal.
 */
package dev.bcl.base.basicx;
