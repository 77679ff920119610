package dev.bcl.hal.io.device;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The values of a run's options as a target reads them, by their names without dashes. */
public interface TargetOptions {
    /** Each value that an option was given, in order. */
    List<String> values(String option);

    /** A path in an option's value, resolved as it is meant where the option was given. */
    Path path(String option, String text);

    /** The same for a part of one value of an option that repeats, such as the folder in {@code NAME=DIR}. */
    default Path path(String option, String value, String part) {
        return path(option, part);
    }

    /** The error to throw for a value, which names where it was given. */
    IllegalArgumentException wrong(String option, String value, String why);

    /** The value that an option was given last. */
    default Optional<String> value(String option) {
        List<String> values = values(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }
}
