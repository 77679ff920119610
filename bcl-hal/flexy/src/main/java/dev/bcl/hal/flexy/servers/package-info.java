/**
 * What a Flexy serves to its users: pages and forms over HTTP, and its files over FTP. Internal.
 */
package dev.bcl.hal.flexy.servers;
