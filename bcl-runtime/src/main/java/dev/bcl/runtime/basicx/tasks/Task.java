package dev.bcl.runtime.basicx.tasks;

import dev.bcl.runtime.machine.Coroutines;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import org.jspecify.annotations.Nullable;

/** One task and its scheduling state. */
final class Task {
    final String name;

    /** The address of the array that the program gave it as its stack. */
    final int stack;

    Coroutines.@Nullable Coroutine coroutine;
    boolean locked;
    boolean queued;

    @Nullable
    Wait awaited;

    /** When its wait ends at the latest. */
    long deadline = Machine.FOREVER;

    @Nullable
    Timer timer;

    boolean timedOut;

    /** The address of the semaphore that it keeps asking for, or 0. The times are those of its first and last try. */
    int wanted;

    long wantedSince;
    long wantedLast;

    Task(String name, int stack) {
        this.name = name;
        this.stack = stack;
    }

    boolean canGoOn() {
        return awaited == null || timedOut || awaited.isOver();
    }
}
