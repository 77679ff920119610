package dev.bcl.hal.basicx.pins;

import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Library;

/** The calls that move data over pins bit by bit: clocked, and on a 1-wire bus. */
@Library("basicx")
public final class Shifts {
    private static final long MICROSECOND = 1_000;

    /** A third of the time that a bit takes: data, then the clock's two edges. */
    private static final long PHASE = MICROSECOND;

    private static final long SHORT_LOW = 6 * MICROSECOND;
    private static final long SAMPLE = 15 * MICROSECOND;
    private static final long LONG_LOW = 60 * MICROSECOND;
    private static final long SLOT = 70 * MICROSECOND;

    private final Pins pins;
    private final Timeline timeline;

    public Shifts(Pins pins, Timeline timeline) {
        this.pins = pins;
        this.timeline = timeline;
    }

    @Builtin(
            name = "SHIFTOUT",
            effect = Effect.BLOCKS,
            usage = "Sub ShiftOut(dataPin As Byte, clockPin As Byte, bits As Byte, value As Byte)",
            summary = "Sends the highest bits of a value, bit 7 first, with a clock pulse for each.")
    public void shiftOut(int data, int clock, int bits, int value) {
        int idle = pins.level(clock);
        long time = timeline.now();
        for (int i = 0; i < bitCount(bits); i++, time += 3 * PHASE) {
            timeline.put(time, data, value >> (7 - i) & 1);
            timeline.put(time + PHASE, clock, 1 - idle);
            timeline.put(time + 2 * PHASE, clock, idle);
        }
    }

    @Builtin(
            name = "SHIFTIN",
            effect = Effect.BLOCKS,
            usage = "Function ShiftIn(dataPin As Byte, clockPin As Byte, bits As Byte) As Byte",
            summary = "Reads bits, the highest first, each just before its clock pulse ends.")
    public int shiftIn(int data, int clock, int bits) {
        pins.release(data);
        int idle = pins.level(clock);
        int[] value = {0};
        long time = timeline.now();
        for (int i = 0; i < bitCount(bits); i++, time += 3 * PHASE) {
            timeline.put(time + PHASE, clock, 1 - idle);
            timeline.at(time + 2 * PHASE, () -> {
                value[0] = value[0] << 1 | pins.level(data);
                pins.put(clock, idle);
            });
        }
        return value[0];
    }

    private static int bitCount(int bits) {
        return Ranges.check("the number of bits", bits, 1, Byte.SIZE);
    }

    @Builtin(
            name = "PUT1WIRE",
            effect = Effect.BLOCKS,
            usage = "Sub Put1Wire(pin As Byte, bit As Byte)",
            summary = "Sends a bit on a 1-wire bus: low for 6 µs for 1, and for 60 µs for 0.")
    public void put1Wire(int pin, int bit) {
        timeline.waitUntil(pullLow(pin, (bit & 1) == 0 ? LONG_LOW : SHORT_LOW) + SLOT);
    }

    @Builtin(
            name = "GET1WIRE",
            effect = Effect.BLOCKS,
            usage = "Function Get1Wire(pin As Byte) As Byte",
            summary = "Reads a bit from a 1-wire bus, 15 µs into its slot.")
    public int get1Wire(int pin) {
        long start = pullLow(pin, SHORT_LOW);
        int[] bit = {0};
        timeline.at(start + SAMPLE, () -> bit[0] = pins.level(pin));
        timeline.waitUntil(start + SLOT);
        return bit[0];
    }

    /** The chip's pull-up stands for that of the bus. */
    private long pullLow(int pin, long span) {
        long start = timeline.now();
        timeline.put(start, pin, Pins.LOW);
        timeline.put(start + span, pin, Pins.PULL_UP);
        return start;
    }
}
