/**
 * TLS for the clients of every service, set up from PEM files. Certificates and host names are always verified.
 * Internal.
 */
package dev.bcl.hal.io.tls;
