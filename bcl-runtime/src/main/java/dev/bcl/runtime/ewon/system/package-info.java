/**
 * GETSYS and SETSYS for each of their groups, and CFGSAVE. Internal.
 */
package dev.bcl.runtime.ewon.system;
