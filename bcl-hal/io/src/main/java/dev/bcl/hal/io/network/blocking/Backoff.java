package dev.bcl.hal.io.network.blocking;

import java.time.Duration;

/** The pauses between attempts to reach something: they double from a quarter of a second up to five. */
public final class Backoff {
    private static final Duration FIRST = Duration.ofMillis(250);
    private static final Duration MAX_DELAY = Duration.ofSeconds(5);

    private Duration next = FIRST;

    public Duration next() {
        Duration pause = next;
        next = pause.multipliedBy(2).compareTo(MAX_DELAY) < 0 ? pause.multipliedBy(2) : MAX_DELAY;
        return pause;
    }

    /** After a success. */
    public void reset() {
        next = FIRST;
    }
}
