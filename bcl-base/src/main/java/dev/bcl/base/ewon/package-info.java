/**
 * What eWON BASIC's front end and runtime share: its lexer, error numbers and program metadata. Internal.
 */
package dev.bcl.base.ewon;
