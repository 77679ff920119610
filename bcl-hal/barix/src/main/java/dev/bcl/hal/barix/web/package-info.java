/** The web server of a Barix device: its files, the tags in its pages, and its four CGIs. Internal. */
package dev.bcl.hal.barix.web;
