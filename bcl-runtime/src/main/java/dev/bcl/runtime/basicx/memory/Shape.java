package dev.bcl.runtime.basicx.memory;

/** The type of a variable, by the letter that the front end gives it. */
public enum Shape {
    BOOLEAN('Z', 1, 0, 0xFF),
    BYTE('B', 1, 0, 0xFF),
    INTEGER('I', 2, Short.MIN_VALUE, Short.MAX_VALUE),
    UNSIGNED_INTEGER('U', 2, 0, 0xFFFF),
    LONG('L', 4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    UNSIGNED_LONG('V', 4, 0, 0xFFFF_FFFFL),
    SINGLE('F', 4, 0, 0),
    /** Of a string, one byte. */
    STRING('S', 1, 0, 0xFF);

    public static final int TRUE = 0xFF;

    private static final Shape[] ALL = values();

    public final char letter;
    public final int size;
    public final long min;
    public final long max;

    Shape(char letter, int size, long min, long max) {
        this.letter = letter;
        this.size = size;
        this.min = min;
        this.max = max;
    }

    public static Shape of(int letter) {
        for (Shape shape : ALL) {
            if (shape.letter == letter) {
                return shape;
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
