/**
 * The keywords with which a script uses outside services. Internal.
 */
package dev.bcl.hal.flexy.services;
