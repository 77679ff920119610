package dev.bcl.runtime.barix.events;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import org.jspecify.annotations.Nullable;

/**
 * A timer whose deadline is cheap to put off, as a loop that feeds a watchdog does. A later deadline is only noted: the
 * queued timer fires at the old one, and then schedules itself again.
 */
public final class Countdown {
    private final Machine machine;
    private final Runnable action;
    private @Nullable Timer timer;
    private boolean running;
    private long timerDue;
    private long deadline;

    public Countdown(Machine machine, Runnable action) {
        this.machine = machine;
        this.action = action;
    }

    /** Starts the countdown, or moves its end. */
    public void endAt(long time) {
        deadline = time;
        if (!running || time < timerDue) {
            arm();
        }
    }

    /** The nanoseconds until its end. */
    public long left() {
        return Math.max(0, deadline - machine.now());
    }

    public boolean running() {
        return running;
    }

    public void cancel() {
        if (timer != null) {
            timer.cancel();
        }
        running = false;
    }

    private void arm() {
        running = true;
        timerDue = deadline;
        if (timer == null) {
            timer = machine.at(deadline, this::onTimer);
        } else {
            machine.again(deadline, timer);
        }
    }

    private void onTimer() {
        running = false;
        if (deadline > timerDue) {
            arm();
        } else {
            action.run();
        }
    }
}
