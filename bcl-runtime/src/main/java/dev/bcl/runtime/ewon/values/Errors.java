package dev.bcl.runtime.ewon.values;

import dev.bcl.runtime.code.Fault;

/** The device's error codes that built-ins raise. */
public final class Errors {
    public static final int SYNTAX = 0;
    public static final int INVALID_PARAMETER = 5;
    public static final int TOO_DEEP = 12;
    public static final int RETURN_WITHOUT_GOSUB = 13;
    public static final int OUT_OF_MEMORY = 14;
    public static final int NOT_FOUND = 16;
    public static final int MIXED_TYPES = 18;
    public static final int INDEX = 19;
    public static final int LABEL_NOT_FOUND = 27;
    public static final int FAILED = 28;
    public static final int MATH = 32;
    public static final int IO = 33;
    public static final int END_OF_FILE = 34;
    public static final int VAL_IN_VAL = 35;

    private static final int MAX_QUOTE_LENGTH = 80;

    private Errors() {}

    public static Fault invalid(String why) {
        return new Fault(INVALID_PARAMETER, why);
    }

    public static Fault failed(String why) {
        return new Fault(FAILED, why);
    }

    public static Fault io(String why) {
        return new Fault(IO, why);
    }

    /** A number that must be within a range. */
    public static int within(int value, int least, int most, String what) {
        if (value < least || value > most) {
            throw invalid(what + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    /** A program's string as a message shows it: in quotes, on one line, and short. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cntrl}\\x80-\\x9F]", "?") + '"';
    }
}
