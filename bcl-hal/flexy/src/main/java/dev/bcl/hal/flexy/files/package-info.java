/**
 * The files of a Flexy under /usr and /sys, and the keywords that manage them. Internal.
 */
package dev.bcl.hal.flexy.files;
