/**
 * What a user's Java code implements to extend the product: functions that programs can call, and targets. This
 * package is public API.
 */
package dev.bcl.spi;
