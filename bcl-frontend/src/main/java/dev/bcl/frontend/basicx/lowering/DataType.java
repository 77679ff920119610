package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.ir.Type;

/**
 * The type of a variable.
 *
 * @param capacity the most characters of a string
 * @param fixed whether a string is padded to them with blanks
 */
record DataType(Kind kind, int capacity, boolean fixed) {
    static final int MAX_STRING_LENGTH = 64;

    /** A string starts with a byte for its length and one for its capacity. */
    private static final int STRING_HEADER = 2;

    static DataType of(Kind kind) {
        return new DataType(kind, kind == Kind.STRING ? MAX_STRING_LENGTH : 0, false);
    }

    /** The elements of a Java array that one value takes: a string takes one for each byte. */
    int slots() {
        return kind == Kind.STRING ? capacity + STRING_HEADER : 1;
    }

    int size() {
        return slots() * kind.size;
    }

    Type arrayType() {
        return kind == Kind.SINGLE ? Type.FLOAT_ARRAY : Type.INT_ARRAY;
    }

    /** The second byte of a string in memory: its capacity, with the top bit set if its length is fixed. */
    int form() {
        return capacity | (fixed ? 0x80 : 0);
    }
}
