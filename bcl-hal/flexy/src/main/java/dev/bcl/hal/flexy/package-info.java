/**
 * The eWON Flexy as a target: the board that builds and connects its parts, the list of its IO servers, its points and
 * its panel. The parts are in the packages below. Internal.
 */
package dev.bcl.hal.flexy;
