/**
 * The answers to a program that uses hardware for which there is no model: audio, Wiegand, 1-wire, CGI replies,
 * display and remote control. Internal.
 */
package dev.bcl.runtime.barix.unmodelled;
