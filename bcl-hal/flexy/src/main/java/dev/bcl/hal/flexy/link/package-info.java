/**
 * The Flexy's connections to the outside, and what it knows of itself. Internal.
 */
package dev.bcl.hal.flexy.link;
