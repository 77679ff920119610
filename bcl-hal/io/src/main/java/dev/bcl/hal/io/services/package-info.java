/**
 * What every service of a device shares: its name and port, the reactor that runs it between statements, and TCP
 * and UDP servers with limits.
 * Internal.
 */
package dev.bcl.hal.io.services;
