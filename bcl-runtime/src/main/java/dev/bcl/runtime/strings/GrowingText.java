package dev.bcl.runtime.strings;

import org.jspecify.annotations.Nullable;

/** A string variable that grows as needed and may hold any byte. Appending to it takes amortized constant time. */
public final class GrowingText {
    /** The value if it has been asked for or assigned since the last append. Then the builder may be stale. */
    private @Nullable String text = "";

    private final StringBuilder builder = new StringBuilder();
    private boolean built;

    public String text() {
        String value = text;
        if (value == null) {
            value = builder.toString();
            text = value;
        }
        return value;
    }

    public int length() {
        String value = text;
        return value != null ? value.length() : builder.length();
    }

    public void set(String value) {
        text = value;
        built = false;
    }

    public void append(String value) {
        if (!built) {
            builder.setLength(0);
            builder.append(text);
            built = true;
        }
        builder.append(value);
        text = null;
    }

    @Override
    public String toString() {
        return text();
    }
}
