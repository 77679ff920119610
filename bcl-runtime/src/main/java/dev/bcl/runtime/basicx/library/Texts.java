package dev.bcl.runtime.basicx.library;

import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.INTEGER;
import static dev.bcl.base.program.ScalarType.SINGLE;
import static dev.bcl.base.program.ScalarType.STRING;

import dev.bcl.base.program.Effect;
import dev.bcl.base.text.AsciiCase;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Strings. Positions count from 1, and what is past 64 characters is cut off. */
@Library("basicx")
public final class Texts {
    public static final int MAX_LENGTH = 64;

    /** In a string's form, the bit that says it is padded with blanks; the rest is its capacity. */
    private static final int FIXED = 0x80;

    private static final MathContext SEVEN_DIGITS = new MathContext(7, RoundingMode.HALF_UP);

    private Texts() {}

    @Builtin(name = "Asc", effect = Effect.PURE, safe = true, summary = "The code of the first character, or 0.")
    @Returns(BYTE)
    public static int asc(@ByVal(STRING) String text) {
        return text.isEmpty() ? 0 : text.charAt(0);
    }

    @Builtin(name = "Chr", effect = Effect.PURE, safe = true, summary = "The character with a code.")
    @Returns(STRING)
    public static String chr(@ByVal(BYTE) int code) {
        return String.valueOf((char) (code & 0xFF));
    }

    @Builtin(name = "Len", effect = Effect.PURE, safe = true, summary = "The number of characters.")
    @Returns(INTEGER)
    public static int len(@ByVal(STRING) String text) {
        return text.length();
    }

    @Builtin(name = "Mid", effect = Effect.PURE, summary = "A part of a string. It can also be assigned to.")
    @Returns(STRING)
    public static String mid(@ByVal(STRING) String text, @ByVal(INTEGER) int start, @ByVal(INTEGER) int length) {
        int from = from(text, start);
        return text.substring(from, from + Math.max(0, Math.min(length, text.length() - from)));
    }

    @Builtin(name = "Mid", effect = Effect.PURE, summary = "The rest of a string.")
    @Returns(STRING)
    public static String mid(@ByVal(STRING) String text, @ByVal(INTEGER) int start) {
        return text.substring(from(text, start));
    }

    private static int from(String text, int start) {
        return Math.min(Ranges.check("Mid's start", start, 1, Short.MAX_VALUE) - 1, text.length());
    }

    /** The string keeps its length. */
    @Builtin(name = ".OVERWRITE", effect = Effect.PURE)
    public static String overwrite(String text, String part, int start, int length) {
        int from = from(text, start);
        int count = mid(text, start, Math.min(length, part.length())).length();
        return new StringBuilder(text)
                .replace(from, from + count, part.substring(0, count))
                .toString();
    }

    @Builtin(name = "LCase", effect = Effect.PURE, safe = true, summary = "With A to Z in lower case.")
    @Returns(STRING)
    public static String lowerCase(@ByVal(STRING) String text) {
        return AsciiCase.lower(text);
    }

    @Builtin(name = "UCase", effect = Effect.PURE, safe = true, summary = "With a to z in upper case.")
    @Returns(STRING)
    public static String upperCase(@ByVal(STRING) String text) {
        return AsciiCase.upper(text);
    }

    @Builtin(name = "Trim", effect = Effect.PURE, safe = true, summary = "Without blanks at either end.")
    @Returns(STRING)
    public static String trim(@ByVal(STRING) String text) {
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == ' ') {
            from++;
        }
        while (to > from && text.charAt(to - 1) == ' ') {
            to--;
        }
        return text.substring(from, to);
    }

    @Builtin(name = ".JOIN", effect = Effect.PURE, safe = true)
    public static String join(String left, String right) {
        return fit(left.concat(right), MAX_LENGTH);
    }

    @Builtin(name = ".COMPARE", effect = Effect.PURE, safe = true)
    public static int compare(String left, String right) {
        return left.compareTo(right);
    }

    /** Cuts or pads a text to fit a variable. {@code form} is the variable's capacity, plus {@link #FIXED}. */
    @Builtin(name = ".FIT", effect = Effect.PURE, safe = true)
    public static String fit(String text, int form) {
        int capacity = capacity(form);
        if (text.length() >= capacity) {
            return text.substring(0, capacity);
        }
        return (form & FIXED) == 0 ? text : text.concat(" ".repeat(capacity - text.length()));
    }

    /** The capacity in a string's form byte. If the program has corrupted that byte, it is that of a plain String. */
    public static int capacity(int form) {
        int capacity = form & ~FIXED;
        return capacity == 0 || capacity > MAX_LENGTH ? MAX_LENGTH : capacity;
    }

    @Builtin(name = ".SHOW", effect = Effect.PURE, safe = true)
    public static String show(int number) {
        return Integer.toString(number);
    }

    @Builtin(name = ".SHOW_UNSIGNED", effect = Effect.PURE, safe = true)
    public static String showUnsigned(int number) {
        return Integer.toUnsignedString(number);
    }

    @Builtin(name = ".SHOW_TRUTH", effect = Effect.PURE, safe = true)
    public static String showTruth(int truth) {
        return truth == 0 ? "False" : "True";
    }

    /** Seven digits with at least one decimal, in E notation outside 0.1 to 999999.9. */
    @Builtin(name = ".SHOW", effect = Effect.PURE, safe = true)
    public static String show(float number) {
        if (!Float.isFinite(number)) {
            return Float.toString(number);
        }
        BigDecimal rounded = new BigDecimal(number).round(SEVEN_DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -1 && exponent <= 5) {
            return withDecimal(rounded);
        }
        return withDecimal(rounded.movePointLeft(exponent).stripTrailingZeros())
                + (exponent < 0 ? "E-" : "E+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String withDecimal(BigDecimal number) {
        return number.setScale(Math.max(1, number.scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    @Builtin(name = "Fmt", effect = Effect.PURE, summary = "A number rounded to 0 to 6 decimals.")
    @Returns(STRING)
    public static String fmt(@ByVal(SINGLE) float value, @ByVal(BYTE) int decimals) {
        Ranges.check("the number of decimals", decimals, 0, 6);
        return Float.isFinite(value)
                ? new BigDecimal(value)
                        .round(SEVEN_DIGITS)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : show(value);
    }
}
