/**
 * Reads a Flexy's tag list and configuration files, as the device or a spreadsheet has saved them. Internal.
 */
package dev.bcl.hal.flexy.config;
