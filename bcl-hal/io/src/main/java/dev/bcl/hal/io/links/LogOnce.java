package dev.bcl.hal.io.links;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports a failure once, and not again until {@link #settle} says that it is over. One thread uses it. */
public final class LogOnce {
    private final Consumer<String> reporter;
    private boolean reported;

    public LogOnce(Consumer<String> reporter) {
        this.reporter = reporter;
    }

    public void raise(@Nullable String message) {
        if (!reported) {
            reported = true;
            reporter.accept(String.valueOf(message));
        }
    }

    public void settle() {
        reported = false;
    }
}
