package dev.bcl.hal.io.options;

import dev.bcl.base.failures.UsageException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One use of an option.
 *
 * @param origin where it was given
 * @param folder what a relative path in it starts from
 */
public record Setting(OptionSpec option, String value, Origin origin, Path folder) {
    /** A setting from the command line or the API. */
    public static Setting of(OptionSpec option, String value) {
        return new Setting(
                option, value, Origin.of("--" + option.key() + (option.isSwitch() ? "" : " " + value)), Path.of(""));
    }

    public Setting withValue(String other) {
        return new Setting(option, other, origin, folder);
    }

    public UsageException wrong(@Nullable String why) {
        return origin.wrong(why);
    }

    /** A path in the value, resolved against the folder in which the setting was given. */
    public Path resolve(String text) {
        try {
            if (!text.isBlank()) {
                return folder.resolve(text);
            }
        } catch (InvalidPathException e) {
            throw wrong("not a path: " + e.getReason());
        }
        throw wrong("the path is empty");
    }
}
