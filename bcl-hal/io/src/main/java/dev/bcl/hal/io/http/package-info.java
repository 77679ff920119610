/**
 * A small HTTP server with limits and a password guard. It runs on a device's network, real or simulated, and lets a
 * program write its own reply byte for byte, neither of which the JDK's server can. Internal.
 */
package dev.bcl.hal.io.http;
