package dev.bcl.hal.basicx.pins;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;

/**
 * Changes and samples pins at exact device times, on either clock. Interrupts are off meanwhile, so no other task runs.
 */
public final class Timeline {
    private final Machine machine;
    private final Pins pins;

    public Timeline(Machine machine, Pins pins) {
        this.machine = machine;
        this.pins = pins;
    }

    long now() {
        return machine.now();
    }

    /** Waits until a time, and acts as of that time even if the real clock is later. */
    void at(long time, Runnable action) {
        boolean[] done = {false};
        Timer timer = machine.at(time, () -> {
            action.run();
            done[0] = true;
        });
        try {
            machine.waitFor(() -> done[0], Machine.FOREVER, false);
        } finally {
            timer.cancel();
        }
    }

    void put(long time, int pin, int state) {
        pins.bit(pin);
        at(time, () -> pins.put(pin, state));
    }

    void waitUntil(long time) {
        machine.waitFor(() -> false, time, false);
    }

    /** Starts to record the edges on a pin. */
    Edges edges(int pin, int maxRecorded) {
        return new Edges(pin, maxRecorded);
    }

    /** Counts the edges on a pin, and records the times of the first {@code maxRecorded}. */
    final class Edges implements Pins.Listener, AutoCloseable {
        private final int pin;
        private final long[] times;
        int count;

        Edges(int pin, int maxRecorded) {
            this.pin = pin;
            times = new long[maxRecorded];
            pins.listen(this);
        }

        @Override
        public void changed(int changed, int level) {
            if (changed == pin && count++ < times.length) {
                times[count - 1] = machine.stamp();
            }
        }

        /** The time of a change, counted from 0; or -1 if it has not come by a deadline. */
        long await(int number, long deadline) {
            return machine.waitFor(() -> count > number, deadline, false) && times[number] <= deadline
                    ? times[number]
                    : -1;
        }

        long time(int number) {
            return times[number];
        }

        @Override
        public void close() {
            pins.forget(this);
        }
    }
}
