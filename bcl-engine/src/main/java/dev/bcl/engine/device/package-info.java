/**
 * One running device as the host sees it: its life cycle, its points, and how it ended. Internal.
 */
package dev.bcl.engine.device;
