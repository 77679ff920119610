package dev.bcl.runtime.machine;

import dev.bcl.runtime.code.Core;

/**
 * How many tokens a busy program runs between safepoints. A token takes from a hundredth of a nanosecond to many
 * microseconds, so on the real clock the number follows the time that the last slice took. On the virtual clock it
 * is fixed: a fault that leaves a procedure loses the tokens since the last safepoint, and each run must lose the same.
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

    /** The program goes on with this much fuel. */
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
