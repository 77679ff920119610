package dev.bcl.hal.barix;

import dev.bcl.hal.io.device.TargetOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Options for a test, each with its values. */
public record FixedOptions(Map<String, List<String>> options) implements TargetOptions {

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
