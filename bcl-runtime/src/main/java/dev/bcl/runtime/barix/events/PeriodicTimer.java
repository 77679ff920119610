package dev.bcl.runtime.barix.events;

import dev.bcl.runtime.machine.Machine;
import org.jspecify.annotations.Nullable;

/** One of the four periodic timers. It is in the machine's timer queue only while it has a handler. */
final class PeriodicTimer {
    private final Machine machine;
    private final Handlers handlers;
    private final int event;
    private @Nullable Countdown next;
    private long start;
    private long period;

    PeriodicTimer(Machine machine, Handlers handlers, int event) {
        this.machine = machine;
        this.handlers = handlers;
        this.event = event;
    }

    /** Starts afresh; a period of 0 stops the timer. */
    void set(long nanos) {
        start = machine.now();
        period = nanos;
        handlers.withdraw(event);
        schedule();
    }

    /** Follows a change of handler. A tick that is already scheduled stays. */
    void handlerChanged() {
        if (ticking() != handlers.has(event)) {
            schedule();
        }
    }

    /** In milliseconds; 0 for a stopped timer. */
    long period() {
        return period / Machine.MILLISECOND;
    }

    boolean ticking() {
        return next != null && next.running();
    }

    /** The milliseconds since the last tick; 0 for a stopped timer. */
    int count() {
        return period == 0 ? 0 : (int) ((machine.now() - start) % period / Machine.MILLISECOND);
    }

    private void schedule() {
        if (period != 0 && handlers.has(event)) {
            if (next == null) {
                next = new Countdown(machine, this::tick);
            }
            // Counted from the start, so lateness never adds up and missed ticks are skipped.
            next.endAt(start + ((machine.now() - start) / period + 1) * period);
        } else if (next != null) {
            next.cancel();
        }
    }

    private void tick() {
        handlers.signal(event);
        schedule();
    }
}
