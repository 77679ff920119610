package dev.bcl.runtime.basicx.tasks;

import dev.bcl.runtime.machine.Coroutines;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import org.jspecify.annotations.Nullable;

/** One task, and where it stands with the scheduler. */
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

    boolean overdue;

    /** The address of the semaphore that it keeps asking for, and since when. */
    int wanted;

    long wantedSince;
    long wantedLast;

    Task(String name, int stack) {
        this.name = name;
        this.stack = stack;
    }

    boolean canGoOn() {
        return awaited == null || overdue || awaited.isOver();
    }
}
