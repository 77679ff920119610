package dev.bcl.hal.io.links;

import java.util.OptionalDouble;
import java.util.function.Consumer;

/** One bound output. It carries a {@code Double} or a {@code String} at a time. */
public final class Outlet {
    private final Link link;
    private final String point;
    private final Consumer<String> reporter;
    private final LogOnce logOnce;

    public Outlet(Link link, String point, Consumer<String> reporter) {
        this.link = link;
        this.point = point;
        this.reporter = reporter;
        logOnce = new LogOnce(message -> reporter.accept("warning: " + point + ": " + message));
    }

    /** From any thread, without waiting: queues a value for the link. */
    public void send(Object value) {
        link.queue().add(this, value);
        link.wake();
    }

    /** Like {@link #send}, but drops the values that still wait for this output. */
    public void replace(Object value) {
        link.queue().replace(this, value);
        link.wake();
    }

    /** For the link's thread. */
    LogOnce logOnce() {
        return logOnce;
    }

    /** The value as a number. For other text it is empty, and the user gets a warning. */
    OptionalDouble number(Object value) {
        OptionalDouble number = Signals.number(value);
        if (number.isEmpty()) {
            logOnce.raise("link " + link.name() + " takes a number, not '" + Signals.excerpt(value) + "'");
        }
        return number;
    }

    /** Warns that the link has ended, and the peer may not have the last value. */
    void abandoned() {
        reporter.accept("warning: link " + link.name() + " did not take the last value of " + point
                + "; that output may be in another state");
    }
}
