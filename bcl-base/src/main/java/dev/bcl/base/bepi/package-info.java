/**
 * What BEPI's front end and the EMACSYS share: the ranges of a program's variables. Internal.
 */
package dev.bcl.base.bepi;
