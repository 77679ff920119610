package dev.bcl.runtime.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** Converts values and exceptions between generated code and a user's Java function. */
public final class UserCalls {
    private static final int NO_NUMBER = -1;

    private UserCalls() {}

    public static boolean isTrue(int value) {
        return value != 0;
    }

    /** Text as a device can hold it: null is empty, a zero ends it, and what is not Latin-1 becomes a question mark. */
    public static String deviceText(@Nullable String text) {
        String bytes = text == null ? "" : new String(text.getBytes(ISO_8859_1), ISO_8859_1);
        return bytes.indexOf(0) < 0 ? bytes : bytes.substring(0, bytes.indexOf(0));
    }

    public static RuntimeException failed(Exception cause, String function) {
        return new Fault(NO_NUMBER, function + " failed: " + cause);
    }
}
