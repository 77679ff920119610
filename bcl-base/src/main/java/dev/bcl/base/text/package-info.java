/**
 * Text handling for every layer: decoding files, letter case, HTML escaping, spelling suggestions and tab-separated
 * rows. Internal.
 */
package dev.bcl.base.text;
