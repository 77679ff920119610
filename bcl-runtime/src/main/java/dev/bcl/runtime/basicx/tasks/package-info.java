/** The multitasking of BasicX: the scheduler, queues, semaphores and the watchdog. Internal. */
package dev.bcl.runtime.basicx.tasks;
