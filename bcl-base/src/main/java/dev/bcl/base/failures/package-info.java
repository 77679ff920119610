/**
 * Failures as the user reads them, for every layer. Internal.
 */
package dev.bcl.base.failures;
