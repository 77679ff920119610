package dev.bcl.runtime.points;

import java.math.BigDecimal;
import java.util.Locale;

/** Reads the values that users give for points. */
public final class Values {
    private Values() {}

    /** A whole number within a range: decimal, {@code 0x} or {@code &H} hexadecimal, or true or false for 1 and 0. */
    public static long integer(String point, Object value, long min, long max) {
        String text = value.toString().strip().toLowerCase(Locale.ROOT);
        try {
            long number;
            if (text.equals("true") || text.equals("false")) {
                number = text.equals("true") ? 1 : 0;
            } else if (text.startsWith("0x") || text.startsWith("&h")) {
                number = Long.parseLong(text.substring(2), 16);
                number = min < 0 && number >>> Integer.SIZE == 0 ? (int) number : number;
            } else {
                number = new BigDecimal(text).longValueExact();
            }
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw notWhole(point, value, min, max);
        }
        throw notWhole(point, value, min, max);
    }

    public static int int32(String point, Object value) {
        return (int) integer(point, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public static float real(String point, Object value) {
        try {
            return new BigDecimal(value.toString().strip()).floatValue();
        } catch (NumberFormatException e) {
            throw new PointException(point + " takes a number, not '" + value + "'");
        }
    }

    /** Text that a device string can hold. */
    public static String text(String point, Object value, int maxLength) {
        String text = value.toString();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == 0 || text.charAt(i) > 0xFF) {
                throw new PointException(
                        point + " holds Latin-1 text, which character " + (i + 1) + " of '" + text + "' is not");
            }
        }
        if (text.length() > maxLength) {
            throw new PointException(point + " holds at most " + maxLength + " characters, not " + text.length());
        }
        return text;
    }

    /** A value as it is shown: a real in its shortest form. */
    public static String show(Object value) {
        if (value instanceof Float real && Float.isFinite(real)) {
            return new BigDecimal(real.toString()).stripTrailingZeros().toPlainString();
        }
        return value.toString();
    }

    private static PointException notWhole(String point, Object value, long min, long max) {
        return new PointException(point + " takes a whole number from " + min + " to " + max + ", not '" + value + "'");
    }
}
