package dev.bcl.hal.basicx.pins;

import dev.bcl.runtime.machine.Machine;

/** One of the processor's timer/counters. Only the counting is modelled: there is no compare output or interrupt. */
final class TimerCounter {
    private final Machine machine;
    private final int mask;
    private double hertz;
    private long since;
    private int start;

    TimerCounter(Machine machine, int mask) {
        this.machine = machine;
        this.mask = mask;
    }

    int get() {
        machine.polled();
        return (int) (start + (long) ((double) (machine.now() - since) * hertz / 1e9)) & mask;
    }

    void set(int value) {
        start = value;
        since = machine.now();
    }

    void setRate(double rate) {
        set(get());
        hertz = rate;
    }
}
