package dev.bcl.hal.basicx.pins;

import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;

/** The calls that make and measure pulses with interrupts off. */
@Library("basicx")
public final class Pulses {
    /** The nanoseconds that these calls count in. */
    private static final long UNIT = 1_085;

    private static final long COUNTING_UNIT = 2_441;
    private static final long MAX_PULSE = 0xFFFF * UNIT;

    private final Pins pins;
    private final Timeline timeline;
    private final Ram ram;

    public Pulses(Pins pins, Timeline timeline, Ram ram) {
        this.pins = pins;
        this.timeline = timeline;
        this.ram = ram;
    }

    @Builtin(
            name = "PULSEOUT",
            effect = Effect.BLOCKS,
            usage = "Sub PulseOut(pin As Byte, seconds As Single, level As Byte)",
            summary = "Drives a pin to a level for a time, and then to the other.")
    public void pulseOut(int pin, float seconds, int level) {
        pulse(pin, Ranges.nanos(seconds), level);
    }

    @Builtin(
            name = "PULSEOUT",
            effect = Effect.BLOCKS,
            usage = "Sub PulseOut(pin As Byte, width As Long, level As Byte)",
            summary = "The same in units of 1.085 µs.")
    public void pulseOut(int pin, int width, int level) {
        pulse(pin, (width < 0 ? width & 0xFFFF : width) * UNIT, level);
    }

    /** Programs use pin 0 for a short, exact delay. */
    private void pulse(int pin, long width, int level) {
        long start = timeline.now();
        if (pin == 0) {
            timeline.waitUntil(start + width);
            return;
        }
        timeline.put(start, pin, level(level));
        timeline.put(start + width, pin, 1 - level);
    }

    private static int level(int level) {
        return Ranges.check("the level", level, 0, 1);
    }

    @Builtin(
            name = "PULSEIN",
            effect = Effect.BLOCKS,
            usage = "Function PulseIn(pin As Byte, level As Byte) As Integer",
            summary =
                    "The width of the next pulse of a level, in units of 1.085 µs; 0 if it does not start, or end, within 71 ms.")
    public int pulseIn(int pin, int level) {
        return units(width(pin, level));
    }

    @Builtin(
            name = "PULSEIN",
            effect = Effect.BLOCKS,
            usage = "Sub PulseIn(pin As Byte, level As Byte, ByRef seconds As Single)",
            summary = "The same in seconds.")
    public void pulseIn(int pin, int level, int seconds) {
        ram.putReal(seconds, (float) (width(pin, level) / 1e9));
    }

    private static int units(long nanos) {
        return (short) ((nanos + UNIT / 2) / UNIT);
    }

    private long width(int pin, int level) {
        pins.release(pin);
        int leading = pins.level(pin) == level(level) ? 1 : 0;
        try (Timeline.Edges edges = timeline.edges(pin, 3)) {
            long start = edges.await(leading, timeline.now() + MAX_PULSE);
            long end = start < 0 ? -1 : edges.await(leading + 1, start + MAX_PULSE);
            return end < 0 ? 0 : end - start;
        }
    }

    @Builtin(
            name = "RCTIME",
            effect = Effect.BLOCKS,
            usage = "Function RCTime(pin As Byte, level As Byte) As Integer",
            summary =
                    "Makes a pin an input, and gives the time for which it stays at a level, in units of 1.085 µs; 0 after 71 ms.")
    public int rcTime(int pin, int level) {
        return units(decay(pin, level));
    }

    @Builtin(
            name = "RCTIME",
            effect = Effect.BLOCKS,
            usage = "Sub RCTime(pin As Byte, level As Byte, ByRef seconds As Single)",
            summary = "The same in seconds.")
    public void rcTime(int pin, int level, int seconds) {
        ram.putReal(seconds, (float) (decay(pin, level) / 1e9));
    }

    private long decay(int pin, int level) {
        pins.put(pin, Pins.TRISTATE);
        if (pins.level(pin) != level(level)) {
            return 0;
        }
        long start = timeline.now();
        try (Timeline.Edges edges = timeline.edges(pin, 1)) {
            return Math.max(0, edges.await(0, start + MAX_PULSE) - start);
        }
    }

    @Builtin(
            name = "COUNTTRANSITIONS",
            effect = Effect.BLOCKS,
            usage = "Function CountTransitions(pin As Byte, seconds As Single) As Long",
            summary = "Counts a pin's rising and falling edges for a time.")
    public int countTransitions(int pin, float seconds) {
        return count(pin, Ranges.nanos(seconds));
    }

    @Builtin(
            name = "COUNTTRANSITIONS",
            effect = Effect.BLOCKS,
            usage = "Function CountTransitions(pin As Byte, interval As Long) As Long",
            summary = "The same in units of 2.441 µs.")
    public int countTransitions(int pin, int interval) {
        return count(pin, Math.max(0, interval) * COUNTING_UNIT);
    }

    private int count(int pin, long span) {
        pins.release(pin);
        try (Timeline.Edges edges = timeline.edges(pin, 0)) {
            int[] counted = {0};
            timeline.at(timeline.now() + span, () -> counted[0] = edges.count);
            return counted[0];
        }
    }

    @Builtin(
            name = "FREQOUT",
            effect = Effect.BLOCKS,
            usage = "Sub FreqOut(pin As Byte, hertz1 As Integer, hertz2 As Integer, seconds As Single)",
            summary = "Plays two tones. The pin shows a square wave of the first that is not 0.")
    public void freqOut(int pin, int first, int second, float seconds) {
        tone(pin, first == 0 ? second : first, Ranges.nanos(seconds));
    }

    @Builtin(
            name = "FREQOUT",
            effect = Effect.BLOCKS,
            usage = "Sub FreqOut(pin As Byte, hertz1 As Integer, hertz2 As Integer, milliseconds As Long)",
            summary = "The same in milliseconds.")
    public void freqOut(int pin, int first, int second, int milliseconds) {
        tone(pin, first == 0 ? second : first, Math.max(0, milliseconds) * Machine.MILLISECOND);
    }

    private void tone(int pin, int hertz, long span) {
        long start = timeline.now();
        pins.put(pin, Pins.LOW);
        double half = Machine.SECOND / 2.0 / (hertz & 0xFFFF);
        for (long edge = 0; hertz != 0 && pins.isWatched() && (double) edge * half < (double) span; edge++) {
            timeline.put(start + Math.round((double) edge * half), pin, edge % 2 == 0 ? Pins.HIGH : Pins.LOW);
        }
        timeline.put(start + span, pin, Pins.LOW);
    }
}
