package dev.bcl.tools.scenario;

import dev.bcl.hal.io.options.Durations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How a scenario went.
 *
 * @param message why it did not pass, starting with the place; empty if it did
 * @param line the line of the scenario at which it did not pass, or 0
 * @param reason the message without that place
 * @param warnings about options that its devices do not have
 * @param notes the points that it asks to be shown, and run-time warnings
 * @param deviceTime in nanoseconds
 */
public record Result(
        Path file,
        Verdict verdict,
        String message,
        int line,
        String reason,
        List<String> warnings,
        List<String> notes,
        long deviceTime,
        Duration took) {
    /** The outcome. */
    public enum Verdict {
        PASS,
        /** An expectation was not met, or the program failed. */
        FAIL,
        /** The scenario or its program has an error, so it could not run. */
        ERROR
    }

    /** A line, and below it the message and notes. */
    @Override
    public String toString() {
        String head = verdict + " " + file
                + (verdict == Verdict.PASS ? " (" + Durations.show(deviceTime) + " of device time)" : "\n" + message);
        return head + notes.stream().map(note -> "\n  " + note).collect(Collectors.joining());
    }

    /** The counts of a whole run. */
    public static String summary(List<Result> results) {
        long passed = results.stream()
                .filter(result -> result.verdict == Verdict.PASS)
                .count();
        return passed + " passed, " + (results.size() - passed) + " failed";
    }
}
