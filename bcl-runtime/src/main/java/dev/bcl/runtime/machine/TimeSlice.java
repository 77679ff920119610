package dev.bcl.runtime.machine;

import dev.bcl.runtime.code.Core;

/**
 * How many tokens a busy program runs between safepoints, which bounds how long a host call or stop must wait. Only the
 * device thread uses it. A token takes from a hundredth of a nanosecond to many microseconds, so on the real clock the
 * number adapts until a slice takes 0.1 to 1 ms.
 *
 * <p>On the virtual clock it is fixed. When a fault unwinds a procedure, the tokens since the last safepoint can go
 * uncounted, and runs are repeatable only if each loses the same number.
 */
final class TimeSlice {
    private static final int MIN_TOKENS = 500;

    private static final long SHORT_NANOS = 100_000;
    private static final long LONG_NANOS = 1_000_000;

    private final boolean adapts;
    private int tokens = 16_000;
    private boolean running;
    private long startedAt;

    TimeSlice(boolean adapts) {
        this.adapts = adapts;
    }

    int tokens() {
        return tokens;
    }

    /** The program resumes with this much fuel. Only a full slice is timed. */
    void begin(int fuel) {
        running = adapts && fuel == tokens;
        startedAt = running ? System.nanoTime() : 0;
    }

    /** The program has run out of fuel. */
    void end() {
        if (running) {
            long took = System.nanoTime() - startedAt;
            tokens = took < SHORT_NANOS
                    ? Math.min(tokens * 2, Core.MAX_FUEL)
                    : took > LONG_NANOS ? Math.max(tokens / 4, MIN_TOKENS) : tokens;
        }
    }
}
