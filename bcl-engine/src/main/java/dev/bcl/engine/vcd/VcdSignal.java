package dev.bcl.engine.vcd;

import java.util.Locale;

/** A point in a dump. Its type follows from all the values that it has had. */
final class VcdSignal {
    private static final int FIRST_CODE = '!';
    private static final int CODES = '~' - FIRST_CODE + 1;

    private enum Type {
        BIT("wire 1"),
        INTEGER("integer 32"),
        WIDE("integer 64"),
        REAL("real 64"),
        /** Not in the standard, but GTKWave and Surfer read it. */
        TEXT("string 1");

        final String declared;

        Type(String declared) {
            this.declared = declared;
        }
    }

    final String device;
    final String point;
    final int number;
    private final String code;
    private Type type = Type.BIT;

    VcdSignal(String device, String point, int number) {
        this.device = device;
        this.point = point;
        this.number = number;
        StringBuilder digits = new StringBuilder();
        for (int rest = number; rest > 0 || digits.isEmpty(); rest /= CODES) {
            digits.append((char) (FIRST_CODE + rest % CODES));
        }
        code = digits.toString();
    }

    void widenFor(Object value) {
        Type needed = Type.TEXT;
        if (value instanceof Float) {
            needed = Type.REAL;
        } else if (value instanceof Number whole) {
            needed = whole.longValue() >>> 1 == 0
                    ? Type.BIT
                    : whole.longValue() == whole.intValue() ? Type.INTEGER : Type.WIDE;
        }
        type = needed.compareTo(type) > 0 ? needed : type;
    }

    /** A viewer takes a dot for a level of the hierarchy, and brackets for a bit range. */
    String declaration() {
        return "$var " + type.declared + " " + code + " " + point.replaceAll("[^\\w%$]+", "_") + " $end";
    }

    /** The line for a value, which is given as text. */
    String change(String value) {
        return switch (type) {
            case BIT -> value + code;
            case INTEGER -> "b" + Integer.toBinaryString(Integer.parseInt(value)) + " " + code;
            case WIDE -> "b" + Long.toBinaryString(Long.parseLong(value)) + " " + code;
            case REAL -> "r" + value + " " + code;
            case TEXT -> "s" + escape(value.isEmpty() ? " " : value) + " " + code;
        };
    }

    private static String escape(String text) {
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            word.append(
                    c > ' ' && c <= '~' && c != '\\'
                            ? String.valueOf(c)
                            : String.format(Locale.ROOT, "\\%03o", c & 0xFF));
        }
        return word.toString();
    }
}
