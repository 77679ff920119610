/** The grammar of BasicX: from the text of a module to its tree. It knows no types and no names. Internal. */
package dev.bcl.frontend.basicx.syntax;
