package dev.bcl.hal.basicx.pins;

import static dev.bcl.base.program.ScalarType.BYTE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;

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
            name = "ShiftOut",
            effect = Effect.BLOCKS,
            summary = "Sends the highest bits of a value, bit 7 first, with a clock pulse for each.")
    @Sub
    public void shiftOut(
            @ByVal(BYTE) int dataPin, @ByVal(BYTE) int clockPin, @ByVal(BYTE) int bits, @ByVal(BYTE) int value) {
        int idle = pins.level(clockPin);
        long time = timeline.now();
        for (int i = 0; i < bitCount(bits); i++, time += 3 * PHASE) {
            timeline.put(time, dataPin, value >> (7 - i) & 1);
            timeline.put(time + PHASE, clockPin, 1 - idle);
            timeline.put(time + 2 * PHASE, clockPin, idle);
        }
    }

    @Builtin(
            name = "ShiftIn",
            effect = Effect.BLOCKS,
            summary = "Reads bits, the highest first, each just before its clock pulse ends.")
    @Returns(BYTE)
    public int shiftIn(@ByVal(BYTE) int dataPin, @ByVal(BYTE) int clockPin, @ByVal(BYTE) int bits) {
        pins.release(dataPin);
        int idle = pins.level(clockPin);
        int[] value = {0};
        long time = timeline.now();
        for (int i = 0; i < bitCount(bits); i++, time += 3 * PHASE) {
            timeline.put(time + PHASE, clockPin, 1 - idle);
            timeline.at(time + 2 * PHASE, () -> {
                value[0] = value[0] << 1 | pins.level(dataPin);
                pins.put(clockPin, idle);
            });
        }
        return value[0];
    }

    private static int bitCount(int bits) {
        return Ranges.check("the number of bits", bits, 1, Byte.SIZE);
    }

    @Builtin(
            name = "Put1Wire",
            effect = Effect.BLOCKS,
            summary = "Sends a bit on a 1-wire bus: low for 6 µs for 1, and for 60 µs for 0.")
    @Sub
    public void put1Wire(@ByVal(BYTE) int pin, @ByVal(BYTE) int bit) {
        timeline.waitUntil(pullLow(pin, (bit & 1) == 0 ? LONG_LOW : SHORT_LOW) + SLOT);
    }

    @Builtin(name = "Get1Wire", effect = Effect.BLOCKS, summary = "Reads a bit from a 1-wire bus, 15 µs into its slot.")
    @Returns(BYTE)
    public int get1Wire(@ByVal(BYTE) int pin) {
        long start = pullLow(pin, SHORT_LOW);
        int[] bit = {0};
        timeline.at(start + SAMPLE, () -> bit[0] = pins.level(pin));
        timeline.waitUntil(start + SLOT);
        return bit[0];
    }

    /**
     * Pulls the line low for a time, and returns when that began. The chip's own pull-up takes the place of the bus
     * resistor.
     */
    private long pullLow(int pin, long span) {
        long start = timeline.now();
        timeline.put(start, pin, Pins.LOW);
        timeline.put(start + span, pin, Pins.PULL_UP);
        return start;
    }
}
