package dev.bcl.hal.io.links;

import dev.bcl.hal.io.network.blocking.Backoff;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Whether one peer of a link, such as a Modbus unit or a broker, can be reached. It reports each change, and says when
 * to try again.
 */
final class PeerHealth {
    private final String subject;
    private final Consumer<String> reporter;
    private final Runnable onChange;
    private final Backoff backoff = new Backoff();
    private volatile boolean up;
    private boolean everUp;
    private String reason = "";

    PeerHealth(String subject, Consumer<String> reporter, Runnable onChange) {
        this.subject = subject;
        this.reporter = reporter;
        this.onChange = onChange;
    }

    boolean isUp() {
        return up;
    }

    synchronized void up() {
        if (up) {
            return;
        }
        up = true;
        backoff.reset();
        if (!reason.isEmpty()) {
            reporter.accept(subject + (everUp ? " is back" : " is up"));
        }
        everUp = true;
        onChange.run();
    }

    /** Notes a failure, and returns the pause before the next attempt. */
    synchronized Duration down(@Nullable String why) {
        boolean changed = up || reason.isEmpty();
        up = false;
        reason = String.valueOf(why);
        if (changed) {
            reporter.accept("warning: " + subject + (everUp ? " is lost: " : " is down: ") + reason + "; trying again");
            onChange.run();
        }
        return backoff.next();
    }
}
