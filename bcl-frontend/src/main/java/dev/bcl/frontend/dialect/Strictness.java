package dev.bcl.frontend.dialect;

import java.util.Optional;
import java.util.Set;

/**
 * How strictly a program is checked.
 *
 * @param lenient whether an invalid line is only a warning, in a dialect whose device finds it when it is reached
 * @param points the names in the device's tag list, if one is given
 */
public record Strictness(boolean lenient, Optional<Set<String>> points) {
    public static final Strictness STRICT = new Strictness(false, Optional.empty());
}
