package dev.bcl.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;

/** The size of the stress tests: briefly in every build, and in full with the profile {@code long}. */
public final class Scale {
    public static final String PROPERTY = "stress.long";
    public static final boolean LONG = Boolean.getBoolean(PROPERTY);

    private Scale() {}

    /** The system property {@code stress.NAME} if it is set. */
    public static int count(String name, int quick, int full) {
        return Integer.getInteger("stress." + name, LONG ? full : quick);
    }

    public static void report(String line) {
        if (LONG) {
            System.out.println(line);
        }
    }

    /** Only the long run, which wants a quiet machine, judges time. */
    public static void timed(String what, long startNanos, Duration limit) {
        Duration took = Duration.ofNanos(System.nanoTime() - startNanos);
        report(what + ": " + took.toMillis() + " ms");
        if (LONG) {
            assertThat(took).as(what).isLessThan(limit);
        }
    }
}
