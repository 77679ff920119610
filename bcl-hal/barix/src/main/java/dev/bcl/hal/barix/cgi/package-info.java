/**
 * How a program answers its web server: the variable _CGI_$ and handle -1.
 */
package dev.bcl.hal.barix.cgi;
