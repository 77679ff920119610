package dev.bcl.runtime.barix.events;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import org.jspecify.annotations.Nullable;

/** An action at a deadline that a tight loop may keep putting off, at no cost until the earlier deadline comes. */
public final class Countdown {
    private final Machine machine;
    private final Runnable action;
    private @Nullable Timer timer;
    private boolean running;
    private long alarmTime;
    private long deadline;

    public Countdown(Machine machine, Runnable action) {
        this.machine = machine;
        this.action = action;
    }

    /** Starts the countdown, or moves its end. */
    public void endAt(long time) {
        deadline = time;
        if (!running || time < alarmTime) {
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
        alarmTime = deadline;
        if (timer == null) {
            timer = machine.at(deadline, this::ring);
        } else {
            machine.again(deadline, timer);
        }
    }

    private void ring() {
        running = false;
        if (deadline > alarmTime) {
            arm();
        } else {
            action.run();
        }
    }
}
