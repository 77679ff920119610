package dev.bcl.hal.io.steps;

import org.jspecify.annotations.Nullable;

/** A step did not go as the scenario says. The message gives what was expected and what was found. */
public final class StepFailure extends RuntimeException {
    public StepFailure(@Nullable String message) {
        super(message, null, false, false);
    }
}
