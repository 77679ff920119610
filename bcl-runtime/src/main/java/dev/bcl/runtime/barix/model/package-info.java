/** What the parts of a Barix device agree on: the edition of the language and the hardware's features. Internal. */
package dev.bcl.runtime.barix.model;
