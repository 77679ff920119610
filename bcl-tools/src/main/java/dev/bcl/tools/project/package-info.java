/**
 * The layout of a project: which files under src/main/bas are programs, and which are their data. Internal.
 */
package dev.bcl.tools.project;
