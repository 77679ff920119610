package dev.bcl.hal.io.options;

import java.util.List;

/**
 * The declaration of an option: {@code --key} on the command line, {@code key} in YAML and in the API. An option that
 * shared code reads is an {@link Option}; one that only targets read is a {@link FamilyOption}.
 */
public interface OptionSpec {
    /** What the commands, the API and the packager need to know about an option. */
    enum Trait {
        /** Giving it again adds a value, instead of replacing the earlier one. */
        REPEATS,
        /** Its value starts with a point, which among several devices starts with its device's name. */
        POINT,
        /** It steers the compiler, the command or the panel, so {@code Device.Builder.option} refuses it. */
        NOT_IN_API,
        /** It decides what goes into a runnable jar, and so is no default for the jar's runs. */
        BUILD_TIME,
        /** A target has it only if {@code Target.options} lists it, as is true of every {@link FamilyOption}. */
        PER_TARGET,
        /**
         * It names a file that belongs to the program, as a tag list does. The compiler gets the file's points from
         * {@code Target.declaredPoints}, and a packaged program holds what {@code Target.embed} makes of it.
         */
        PROGRAM_FILE,
        /** A scenario that the panel records repeats its value. */
        RECORDED,
        /** A scenario that the panel records repeats its value as a path, unless that is a word of its form. */
        RECORDED_PATH,
        /** Its value is a secret, which a warning must not repeat. */
        SECRET,
        /** Its value is one of the words of its form, such as {@code real|virtual}. */
        CHOICE,
        /** Its value is {@code NAME=DIR}, and the folder exists. */
        NAMED_FOLDER,
        /** Its value is {@code HOST[:PORT]}. */
        HOST_AND_PORT
    }

    String key();

    /** The form of its value, such as {@code NAME=PORT}; empty for a switch. */
    String value();

    String help();

    List<Trait> traits();

    default boolean is(Trait trait) {
        return traits().contains(trait);
    }

    /** Whether it stands alone on the command line. */
    default boolean isSwitch() {
        return value().isEmpty();
    }
}
