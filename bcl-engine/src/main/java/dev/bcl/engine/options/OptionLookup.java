package dev.bcl.engine.options;

import dev.bcl.engine.index.TargetIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds an option by its key.
 *
 * @param target that of a compiled program, whose options are found without reading the index; null before compiling
 */
public record OptionLookup(@Nullable TargetSpec target) {
    /** For options that are read before a target is chosen. */
    public static final OptionLookup ANY_TARGET = new OptionLookup(null);

    public Optional<OptionSpec> named(String key) {
        OptionSpec found = among(List.of(Option.values()), key);
        if (found == null && target != null) {
            found = among(target.familyOptions(), key);
        }
        return Optional.ofNullable(found != null ? found : among(TargetIndex.options(), key));
    }

    private static @Nullable OptionSpec among(List<? extends OptionSpec> options, String key) {
        for (OptionSpec option : options) {
            if (option.key().equals(key)) {
                return option;
            }
        }
        return null;
    }
}
