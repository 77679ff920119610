package dev.bcl.runtime.basicx.tasks;

import java.util.function.BooleanSupplier;

/** What a task waits for. */
public interface Wait {
    /** What could still end a wait. The scheduler tells a deadlock by this. */
    enum Source {
        /** A pin, a port, the network or the clock. */
        OUTSIDE,
        /** Data from a port that has nothing more to give. */
        SILENT_PORT,
        /** Data from another task. */
        PRODUCER,
        /** Another task that makes room. */
        CONSUMER
    }

    /** Tested after each {@link Scheduler#signal}, and again just before the task goes on. */
    boolean isOver();

    /** The words after "waits for" in a report, such as {@code 2 bytes in the queue q}. */
    String describe();

    default Source source() {
        return Source.OUTSIDE;
    }

    /** A wait that the hardware or the clock can end, and so is never part of a deadlock. */
    static Wait until(String what, BooleanSupplier condition) {
        return new Wait() {
            @Override
            public boolean isOver() {
                return condition.getAsBoolean();
            }

            @Override
            public String describe() {
                return what;
            }
        };
    }
}
