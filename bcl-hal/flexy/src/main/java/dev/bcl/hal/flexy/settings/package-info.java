/**
 * A Flexy's configuration: its system and communication settings, its users and its tag list. Internal.
 */
package dev.bcl.hal.flexy.settings;
