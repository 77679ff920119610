package dev.bcl.runtime.ewon.values;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.runtime.code.Fault;

/** Makes the faults that built-ins raise, and words their messages. */
public final class Errors {

    private static final int MAX_QUOTE_LENGTH = 80;

    private Errors() {}

    public static Fault invalid(String why) {
        return new Fault(EwonErrors.INVALID_PARAMETER, why);
    }

    public static Fault failed(String why) {
        return new Fault(EwonErrors.FAILED, why);
    }

    public static Fault io(String why) {
        return new Fault(EwonErrors.IO, why);
    }

    /** A number that must be within a range. */
    public static int within(int value, int min, int max, String what) {
        if (value < min || value > max) {
            throw invalid(what + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    /** A program's string as a message shows it: in quotes, on one line, and short. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cntrl}\\x80-\\x9F]", "?") + '"';
    }
}
