package dev.bcl.hal.io.options;

import dev.bcl.base.failures.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Where the user has given something, as a message names it: {@code --port 80=x}, or {@code site.yaml:3:7: port}.
 *
 * @param place {@code file:line:column}, or empty outside a file
 * @param line the line of that place, or 0
 * @param label what was given there, or empty
 * @param implied whether it was not asked for, but follows from a file that lies beside the program
 */
public record Origin(String place, int line, String label, boolean implied) {
    /** The cause of each error that {@link #wrong} makes. Its message is the error's, without the place. */
    public static final class Problem extends Exception {
        private final int line;

        private Problem(int line, String message) {
            super(message, null, false, false);
            this.line = line;
        }

        /** 0 if the error is not in a file. */
        public int line() {
            return line;
        }
    }

    /** On the command line, or in the API. */
    public static Origin of(String label) {
        return new Origin("", 0, label, false);
    }

    public static Origin inFile(String file, int line) {
        return new Origin(file + ":" + line, line, "", false);
    }

    Origin withLabel(String other) {
        return new Origin(place, line, other, implied);
    }

    public Origin asImplied() {
        return new Origin(place, line, label, true);
    }

    public UsageException wrong(@Nullable String why) {
        String problem = join(label, String.valueOf(why));
        UsageException error = new UsageException(join(place, problem));
        error.initCause(new Problem(line, problem));
        return error;
    }

    @Override
    public String toString() {
        return join(place, label);
    }

    private static String join(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + ": " + second;
    }
}
