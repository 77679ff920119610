package dev.bcl.runtime.barix.handles;

/** Reads the parts of a name that OPEN is given. */
public final class OpenArguments {
    public static final int INVALID = -1;

    private OpenArguments() {}

    /** A decimal number from 0 to {@code max}, with any blanks around it, or {@link #INVALID}. */
    public static int number(String text, int max) {
        try {
            int number = Integer.parseInt(text.strip());
            return number >= 0 && number <= max ? number : INVALID;
        } catch (NumberFormatException e) {
            return INVALID;
        }
    }
}
