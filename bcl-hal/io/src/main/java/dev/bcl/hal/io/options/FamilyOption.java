package dev.bcl.hal.io.options;

import java.util.List;

/**
 * An option that shared code does not know. The targets that have it list it in {@code Target.options}, and read it
 * from their {@code TargetOptions}. The index carries the declaration, so no target is loaded to parse a command line.
 *
 * @param dialect the only dialect in which it has an effect, or empty for all of the target's
 * @param refusal the error on another target of the same dialect, with {@code %s} for that target's name; if it is
 *     empty, such a target ignores the option with a warning, as the targets of other dialects do
 */
public record FamilyOption(String key, String value, String help, List<Trait> traits, String dialect, String refusal)
        implements OptionSpec {
    public static FamilyOption of(String key, String value, String help, Trait... traits) {
        return new FamilyOption(key, value, help, List.of(traits), "", "");
    }

    public FamilyOption onlyIn(String onlyDialect) {
        return new FamilyOption(key, value, help, traits, onlyDialect, refusal);
    }

    public FamilyOption refusedWith(String message) {
        return new FamilyOption(key, value, help, traits, dialect, message);
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.PER_TARGET || traits.contains(trait);
    }
}
