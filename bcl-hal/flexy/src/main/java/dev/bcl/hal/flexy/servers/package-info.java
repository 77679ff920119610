/**
 * What a Flexy serves to its clients: pages and forms over HTTP, its files over FTP, and published tags over
 * Modbus/TCP. Internal.
 */
package dev.bcl.hal.flexy.servers;
