package dev.bcl.hal.flexy.settings;

import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Numerals;

/** What a tag holds. In BASIC a Boolean is the integer 0 or 1, and a DWord is the integer with its 32 bits. */
public enum TagType {
    BOOLEAN(0),
    REAL(1),
    INTEGER(2),
    DWORD(3),
    STRING(6);

    private final int code;

    TagType(int code) {
        this.code = code;
    }

    static TagType of(int code) {
        for (TagType type : values()) {
            if (type.code == code) {
                return type;
            }
        }
        throw new IllegalArgumentException(
                "the types are 0 (Boolean), 1 (real), 2 (integer), 3 (DWord) and 6 (string), not " + code);
    }

    public int code() {
        return code;
    }

    public Object zero() {
        return convert(this == STRING ? "" : 0);
    }

    /** A value in this type. Throws a {@link Fault} for a string that spells no number. */
    public Object convert(Object value) {
        return switch (this) {
            case BOOLEAN -> Any.of(Any.real(value) != 0 ? 1 : 0);
            case REAL -> value instanceof Float ? value : Any.of(Any.real(value));
            case INTEGER -> value instanceof Integer ? value : Any.of(Any.integer(value));
            case DWORD -> {
                Number number = Any.spelt(value);
                yield Any.of(
                        (int) (value instanceof String text ? (long) Double.parseDouble(text) : number.longValue()));
            }
            case STRING -> Any.text(value);
        };
    }

    /** A value as a user has typed it. Throws a {@link Fault} if it is none. */
    public Object read(String text) {
        String number =
                text.strip().replace(',', '.').replaceAll("(?i)^true$", "1").replaceAll("(?i)^false$", "0");
        if (this != STRING && Numerals.parse(number) == null) {
            throw Errors.invalid(Errors.quote(text) + " is not a number");
        }
        return convert(this == STRING ? text : number);
    }

    /** A value of this type as a number; 0 for a string. */
    public double number(Object value) {
        return this == DWORD
                ? (double) Integer.toUnsignedLong((Integer) value)
                : value instanceof Number number ? number.doubleValue() : 0;
    }

    /** A value of this type as GETSYS and exports write it. */
    public String show(Object value) {
        return this == DWORD ? Integer.toUnsignedString((Integer) value) : Any.text(value);
    }

    /** A logged number of this type as exports write it. */
    public String showNumber(double value) {
        return this == REAL ? Numerals.shortest((float) value) : Long.toString((long) value);
    }
}
