/**
 * What a front end is to the rest of the product. Internal.
 */
package dev.bcl.frontend.dialect;
