/**
 * The web server of a Barix device: its files, the tags in its pages, its four CGIs, and the gateway through which a
 * program answers basic.cgi with _CGI_$ and handle -1. Internal.
 */
package dev.bcl.hal.barix.web;
