package dev.bcl.hal.basicx.pins;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.INTEGER;
import static dev.bcl.base.program.ScalarType.LONG;
import static dev.bcl.base.program.ScalarType.SINGLE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;

/** The calls that make and measure pulses with interrupts off. */
@Library("basicx")
public final class Pulses {
    /** The time unit of these calls, in nanoseconds. */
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
            name = "PulseOut",
            effect = Effect.BLOCKS,
            summary = "Drives a pin to a level for a time, and then to the other.")
    @Sub
    public void pulseOut(@ByVal(BYTE) int pin, @ByVal(SINGLE) float seconds, @ByVal(BYTE) int level) {
        pulse(pin, Ranges.nanos(seconds), level);
    }

    @Builtin(name = "PulseOut", effect = Effect.BLOCKS, summary = "The same in units of 1.085 µs.")
    @Sub
    public void pulseOut(@ByVal(BYTE) int pin, @ByVal(LONG) int width, @ByVal(BYTE) int level) {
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
            name = "PulseIn",
            effect = Effect.BLOCKS,
            summary =
                    "The width of the next pulse of a level, in units of 1.085 µs; 0 if it does not start, or end, within 71 ms.")
    @Returns(INTEGER)
    public int pulseIn(@ByVal(BYTE) int pin, @ByVal(BYTE) int level) {
        return units(width(pin, level));
    }

    @Builtin(name = "PulseIn", effect = Effect.BLOCKS, summary = "The same in seconds.")
    @Sub
    public void pulseIn(@ByVal(BYTE) int pin, @ByVal(BYTE) int level, @ByRef(SINGLE) int seconds) {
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
            name = "RCTime",
            effect = Effect.BLOCKS,
            summary =
                    "Makes a pin an input, and gives the time for which it stays at a level, in units of 1.085 µs; 0 after 71 ms.")
    @Returns(INTEGER)
    public int rcTime(@ByVal(BYTE) int pin, @ByVal(BYTE) int level) {
        return units(decay(pin, level));
    }

    @Builtin(name = "RCTime", effect = Effect.BLOCKS, summary = "The same in seconds.")
    @Sub
    public void rcTime(@ByVal(BYTE) int pin, @ByVal(BYTE) int level, @ByRef(SINGLE) int seconds) {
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
            name = "CountTransitions",
            effect = Effect.BLOCKS,
            summary = "Counts a pin's rising and falling edges for a time.")
    @Returns(LONG)
    public int countTransitions(@ByVal(BYTE) int pin, @ByVal(SINGLE) float seconds) {
        return count(pin, Ranges.nanos(seconds));
    }

    @Builtin(name = "CountTransitions", effect = Effect.BLOCKS, summary = "The same in units of 2.441 µs.")
    @Returns(LONG)
    public int countTransitions(@ByVal(BYTE) int pin, @ByVal(LONG) int interval) {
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
            name = "FreqOut",
            effect = Effect.BLOCKS,
            summary = "Plays two tones. The pin shows a square wave of the first that is not 0.")
    @Sub
    public void freqOut(
            @ByVal(BYTE) int pin,
            @ByVal(INTEGER) int hertz1,
            @ByVal(INTEGER) int hertz2,
            @ByVal(SINGLE) float seconds) {
        tone(pin, hertz1 == 0 ? hertz2 : hertz1, Ranges.nanos(seconds));
    }

    @Builtin(name = "FreqOut", effect = Effect.BLOCKS, summary = "The same in milliseconds.")
    @Sub
    public void freqOut(
            @ByVal(BYTE) int pin,
            @ByVal(INTEGER) int hertz1,
            @ByVal(INTEGER) int hertz2,
            @ByVal(LONG) int milliseconds) {
        tone(pin, hertz1 == 0 ? hertz2 : hertz1, Math.max(0, milliseconds) * Machine.MILLISECOND);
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
