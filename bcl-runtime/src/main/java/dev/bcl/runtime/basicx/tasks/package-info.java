/**
 * The multitasking of BasicX: the scheduler, queues, semaphores and the watchdog.
 */
package dev.bcl.runtime.basicx.tasks;
