package dev.bcl.runtime.machine;

/** Device time in nanoseconds since the start. It stands still while the host holds the device. */
final class Clock {
    /** Whether tokens take no time, as in BEPI. A jump then does not change how much fuel the program may have. */
    final boolean onlyJumps;

    private final boolean virtual;
    private final long nanosPerToken;

    /** On the virtual clock, the time jumped over. On the real one, the time at which it was last started or held. */
    private long base;

    private long startedAt;
    private boolean ticking;

    Clock(Timing timing) {
        virtual = timing.virtual();
        nanosPerToken = timing.nanosPerToken();
        onlyJumps = virtual && nanosPerToken == 0;
    }

    /** The time, given how many tokens have been run. */
    long now(long tokens) {
        if (virtual) {
            return base + tokens * nanosPerToken;
        }
        return ticking ? base + System.nanoTime() - startedAt : base;
    }

    /** How many tokens the device runs in a span of time, rounded up. */
    long tokensIn(long nanos) {
        return nanos <= 0 ? 0 : nanosPerToken == 0 ? Long.MAX_VALUE : (nanos - 1) / nanosPerToken + 1;
    }

    /** For a clock that {@link #onlyJumps}. */
    void jumpTo(long time) {
        base = Math.max(base, time);
    }

    void jump(long nanos) {
        base += nanos;
    }

    void start() {
        startedAt = System.nanoTime();
        ticking = true;
    }

    void hold() {
        if (!virtual) {
            base = now(0);
        }
        ticking = false;
    }
}
