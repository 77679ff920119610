/**
 * One device as the panel sees and works it: what it has printed and changed lately, its serial terminals, its
 * debugger and its recording. Internal.
 */
package dev.bcl.tools.panel.session;
