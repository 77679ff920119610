/**
 * GETSYS and SETSYS for each of their groups, and CFGSAVE. Internal.
 */
package dev.bcl.hal.flexy.system;
