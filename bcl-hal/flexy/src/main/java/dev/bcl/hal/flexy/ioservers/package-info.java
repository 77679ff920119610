/**
 * What all IO servers of a Flexy share: which tags belong to a server, how readings reach tags, and where IOSEND goes.
 * Each server implements {@link IoServer} in a package below this one. Internal.
 */
package dev.bcl.hal.flexy.ioservers;
