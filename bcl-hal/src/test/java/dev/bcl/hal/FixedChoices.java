package dev.bcl.hal;

import dev.bcl.runtime.device.Choices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Options for a test, each with its values. */
public record FixedChoices(Map<String, List<String>> options) implements Choices {
    public static final Choices NONE = new FixedChoices(Map.of());

    @Override
    public List<String> values(String option) {
        return options.getOrDefault(option, List.of());
    }

    @Override
    public Path path(String option, String text) {
        return Path.of(text);
    }

    @Override
    public IllegalArgumentException wrong(String option, String value, String why) {
        return new IllegalArgumentException("--" + option + " " + value + ": " + why);
    }
}
