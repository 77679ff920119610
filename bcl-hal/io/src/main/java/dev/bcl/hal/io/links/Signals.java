package dev.bcl.hal.io.links;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;

/** The values that links carry. */
public final class Signals {
    private static final MathContext WITHOUT_ROUNDING_NOISE = new MathContext(15);
    private static final int MAX_EXCERPT_LENGTH = 40;

    private Signals() {}

    /** The finite number that a value stands for, if any: text may be a number, true, false, on or off. */
    public static OptionalDouble number(Object value) {
        String text = value.toString().strip().toLowerCase(Locale.ROOT);
        try {
            double number = switch (text) {
                case "true", "on" -> 1;
                case "false", "off" -> 0;
                default -> new BigDecimal(text).doubleValue();
            };
            return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    /** A number in its shortest form, without an exponent. */
    public static String text(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? new BigDecimal(number, WITHOUT_ROUNDING_NOISE)
                        .stripTrailingZeros()
                        .toPlainString()
                : value.toString();
    }

    /** Text from outside as it can stand in a message: short, and on one line. */
    public static String excerpt(Object value) {
        String text = text(value);
        return printable(text.length() > MAX_EXCERPT_LENGTH ? text.substring(0, MAX_EXCERPT_LENGTH) + "..." : text);
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }
}
