package dev.bcl.runtime.basicx.tasks;

import java.util.LinkedHashSet;
import java.util.Set;

/** The tasks that wait for one thing, longest waiting first. */
public final class Waiters {
    final Set<Task> tasks = new LinkedHashSet<>();
    final boolean urgent;

    /** Urgent tasks take the processor as soon as their wait is over; others take their turn. */
    public Waiters(boolean urgent) {
        this.urgent = urgent;
    }
}
