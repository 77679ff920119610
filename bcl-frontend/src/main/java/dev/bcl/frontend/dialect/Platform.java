package dev.bcl.frontend.dialect;

import dev.bcl.frontend.ir.Builtins;
import java.time.Instant;
import java.util.Set;

/**
 * What a program is translated for.
 *
 * @param features the target's optional features, such as {@code audio}
 * @param buildTime the time that a program can ask to have built into it
 */
public record Platform(
        String target, Set<String> features, Builtins builtins, Instant buildTime, Strictness strictness) {}
