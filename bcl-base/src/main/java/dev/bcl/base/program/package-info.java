/**
 * What the compiler and the runtime agree on for any dialect: the description of a compiled program, and the effects
 * and signatures of built-ins. Internal.
 */
package dev.bcl.base.program;
