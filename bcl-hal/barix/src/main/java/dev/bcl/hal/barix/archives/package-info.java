/**
 * The COB archives in which Barix programs and their web files are deployed. Internal.
 */
package dev.bcl.hal.barix.archives;
