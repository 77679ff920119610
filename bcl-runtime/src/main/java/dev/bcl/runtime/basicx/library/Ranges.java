package dev.bcl.runtime.basicx.library;

import dev.bcl.runtime.code.Fault;

/** Range checks for arguments that the chip would silently accept, with a wrong result. */
public final class Ranges {
    private Ranges() {}

    public static int check(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw outside(what, value, min, max);
        }
        return value;
    }

    private static Fault outside(String what, int value, int min, int max) {
        return new Fault(-1, what + " " + value + " is out of range; it runs from " + min + " to " + max);
    }

    /** The nanoseconds in a span of seconds, of at most ten years. A negative span is none. */
    public static long nanos(float seconds) {
        return Math.max(0, Math.round(Math.min(seconds, 3e8f) * 1e6) * 1_000);
    }
}
