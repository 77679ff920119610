package dev.bcl.frontend.bcl.tok;

import java.util.Locale;

/**
 * A variable in a TOK's tables.
 *
 * @param size a string's bytes, an array's highest row, or a function's negated code offset in 16 bits
 * @param columns an array's highest column
 */
record TokVariable(String name, int size, int columns, boolean local) {
    /** An array with this many rows would not fit in the 64 KiB of data. */
    private static final int TOO_MANY_ROWS = 1 << 14;

    boolean isString() {
        return name.endsWith("$");
    }

    boolean isFunction() {
        return !isString() && size >= TOO_MANY_ROWS;
    }

    int codeOffset() {
        return -size & 0xFFFF;
    }

    /** Whether it is one of the device's own, such as {@code _TMR_}. */
    boolean isSystem() {
        return name.length() > 2 && name.startsWith("_") && (name.endsWith("_") || name.endsWith("_$"));
    }

    /** The tokenizer keeps names in upper case. Lower case sets them apart from keywords. */
    String written() {
        return name.startsWith("_") ? name : name.toLowerCase(Locale.ROOT);
    }
}
