package dev.bcl.runtime.strings;

import org.jspecify.annotations.Nullable;

/** A string variable that grows as needed and may hold any byte. Appending to it takes amortized constant time. */
public final class GrowingText {
    private record Prefix(StringBuilder builder, int length) {}

    /** The value if it has been asked for or assigned since the last change in place. */
    private @Nullable String text = "";

    /** The value while {@link #built}. */
    private @Nullable StringBuilder builder;

    private boolean built;

    /** Whether a snapshot refers to the builder, which may then only be appended to. */
    private boolean shared;

    public String text() {
        String value = text;
        if (value == null) {
            value = builder().toString();
            text = value;
        }
        return value;
    }

    public int length() {
        String value = text;
        return value != null ? value.length() : builder().length();
    }

    public char charAt(int offset) {
        String value = text;
        return value != null ? value.charAt(offset) : builder().charAt(offset);
    }

    public String slice(int from, int to) {
        String value = text;
        return value != null ? value.substring(from, to) : builder().substring(from, to);
    }

    public void set(String value) {
        text = value;
        built = false;
    }

    public void append(String value) {
        if (value.length() == 1) {
            builder().append(value.charAt(0));
        } else {
            builder().append(value);
        }
        text = null;
    }

    /** Appends a number's decimal digits. */
    public void append(int number) {
        builder().append(number);
        text = null;
    }

    /** Replaces characters from an offset on. Blanks fill any gap before it. */
    public void overwrite(int offset, String value) {
        if (shared) {
            set(text());
        }
        StringBuilder characters = builder();
        characters.append(" ".repeat(Math.max(0, offset - characters.length())));
        characters.replace(offset, offset + value.length(), value);
        text = null;
    }

    /** The present value, in constant time, for {@link #restore}. */
    public Object snapshot() {
        if (!built) {
            return text();
        }
        shared = true;
        return new Prefix(builder(), length());
    }

    @SuppressWarnings("ReferenceEquality") // The same builder at the same length has not changed.
    public void restore(Object snapshot) {
        if (!(snapshot instanceof Prefix prefix)) {
            set((String) snapshot);
        } else if (!built || prefix.builder != builder || prefix.length != length()) {
            set(prefix.builder.substring(0, prefix.length));
        }
    }

    private StringBuilder builder() {
        StringBuilder characters = builder;
        return built && characters != null ? characters : build();
    }

    private StringBuilder build() {
        StringBuilder characters = builder;
        if (characters == null || shared) {
            characters = new StringBuilder();
            builder = characters;
            shared = false;
        }
        characters.setLength(0);
        characters.append(text);
        built = true;
        return characters;
    }

    @Override
    public String toString() {
        return text();
    }
}
