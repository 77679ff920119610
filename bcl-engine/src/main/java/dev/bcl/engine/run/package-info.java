/**
 * Builds devices as the options say, starts their services, and runs several together. It also loads a packaged
 * program, and needs no compiler. Internal.
 */
package dev.bcl.engine.run;
