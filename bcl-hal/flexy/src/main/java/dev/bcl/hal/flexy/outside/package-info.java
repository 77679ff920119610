/**
 * The interfaces through which a Flexy reaches outside services, and the log of their failures. Each service is called
 * with control of the device, must not wait, and may answer on any thread. All text is device strings. Internal.
 */
package dev.bcl.hal.flexy.outside;
