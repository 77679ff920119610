/**
 * The adapters with which a Flexy calls real servers. Each connects through the device's network, so redirected
 * hosts apply. Internal.
 */
package dev.bcl.hal.flexy.host;
