package dev.bcl.hal.io.links;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reports a trouble when it starts, and not again until it has been over. One thread uses it. */
public final class LogOnce {
    private final Consumer<String> reporter;
    private boolean standing;

    public LogOnce(Consumer<String> reporter) {
        this.reporter = reporter;
    }

    public void raise(@Nullable String message) {
        if (!standing) {
            standing = true;
            reporter.accept(String.valueOf(message));
        }
    }

    public void settle() {
        standing = false;
    }
}
