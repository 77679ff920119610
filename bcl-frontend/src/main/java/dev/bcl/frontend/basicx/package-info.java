/**
 * The front end for BasicX: projects, names, strict types, the layout of the chip's memory, and the lowering of
 * modules to IR. Internal.
 */
package dev.bcl.frontend.basicx;
