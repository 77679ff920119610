package dev.bcl.base.program;

/** A type as a statically typed BASIC declares it, with its form in memory. */
public enum ScalarType {
    BOOLEAN("Boolean", 'Z', 1, 0, 0xFF),
    BYTE("Byte", 'B', 1, 0, 0xFF),
    INTEGER("Integer", 'I', 2, Short.MIN_VALUE, Short.MAX_VALUE),
    UNSIGNED_INTEGER("UnsignedInteger", 'U', 2, 0, 0xFFFF),
    LONG("Long", 'L', 4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    UNSIGNED_LONG("UnsignedLong", 'V', 4, 0, 0xFFFF_FFFFL),
    SINGLE("Single", 'F', 4, 0, 0),
    /** Of a string, one byte. */
    STRING("String", 'S', 1, 0, 0xFF);

    public static final int TRUE = 0xFF;

    private static final ScalarType[] ALL = values();

    /** As the source spells it. */
    public final String title;

    /** Stands for the type in generated code and in state folders, so it cannot change. */
    public final char letter;

    public final int size;
    public final long min;
    public final long max;

    ScalarType(String title, char letter, int size, long min, long max) {
        this.title = title;
        this.letter = letter;
        this.size = size;
        this.min = min;
        this.max = max;
    }

    public static ScalarType of(int letter) {
        for (ScalarType type : ALL) {
            if (type.letter == letter) {
                return type;
            }
        }
        throw new IllegalArgumentException("no type has the letter " + letter);
    }

    /** The number that the bytes of a value stand for. A Boolean is 0 or 1. */
    public Number decode(int bits) {
        if (this == SINGLE) {
            return Float.intBitsToFloat(bits);
        } else if (this == UNSIGNED_LONG) {
            return Integer.toUnsignedLong(bits);
        }
        return this == INTEGER ? (short) bits : this == BOOLEAN ? Integer.signum(bits) : bits;
    }

    public int encode(Number value) {
        if (this == SINGLE) {
            return Float.floatToRawIntBits(value.floatValue());
        }
        return this == BOOLEAN && value.longValue() != 0 ? TRUE : (int) value.longValue();
    }
}
