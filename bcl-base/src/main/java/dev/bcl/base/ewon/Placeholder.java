package dev.bcl.base.ewon;

import java.util.List;

/**
 * Stands for a literal that was taken out of code in a string. It is written as one character above Latin-1, which no
 * device string can hold.
 *
 * @param index the literal's place among those of its string
 */
public record Placeholder(int index, Type type) {
    /** The type of the literal. */
    public enum Type {
        INTEGER,
        REAL,
        STRING
    }

    static final char FIRST = 0x100;
    private static final List<Type> TYPES = List.of(Type.values());

    public static Placeholder of(char character) {
        return new Placeholder((character - FIRST) / TYPES.size(), TYPES.get((character - FIRST) % TYPES.size()));
    }

    public char character() {
        return (char) (FIRST + index * TYPES.size() + TYPES.indexOf(type));
    }
}
