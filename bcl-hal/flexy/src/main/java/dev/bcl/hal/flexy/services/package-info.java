/**
 * The keywords with which a script uses mail, SMS, traps, FTP, HTTP, MQTT and IO servers, and the scheduled actions
 * that run those in the background. Internal.
 */
package dev.bcl.hal.flexy.services;
