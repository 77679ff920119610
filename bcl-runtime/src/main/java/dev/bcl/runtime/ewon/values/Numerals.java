package dev.bcl.runtime.ewon.values;

import dev.bcl.base.ewon.EwonLexer;
import org.jspecify.annotations.Nullable;

/** Numbers as text, and text as numbers. */
public final class Numerals {
    private static final int DIGITS = 7;
    private static final double[] TENS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10};
    private static final int INT_DIGITS = 10;

    private Numerals() {}

    /** A real as PRINT shows it. */
    public static String twoDecimals(float value) {
        if (!(Math.abs(value) < 1e15)) {
            return Printf.real("%.2f", value);
        }
        long hundredths = (long) Math.rint(Math.abs((double) value) * 100);
        return (value < 0 ? "-" : "") + hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
    }

    /** A real in its shortest form of at most seven digits. */
    public static String shortest(float value) {
        double size = Math.abs((double) value);
        if (size < 1e7 && value == (int) value) {
            return Integer.toString((int) value);
        }
        if (!(size >= 1e-4 && size < 1e7)) {
            String shorter = Printf.real("%.6g", value);
            return Float.isFinite(value) && Float.parseFloat(shorter) != value ? Printf.real("%.7g", value) : shorter;
        }
        int decimals = 0;
        while (size * TENS[decimals] < TENS[DIGITS - 1] && decimals < TENS.length - 1) {
            decimals++;
        }
        if (decimals > 0 && (float) (Math.rint(size * TENS[decimals - 1]) / TENS[decimals - 1]) == (float) size) {
            decimals--;
        }
        return decimal(value < 0, (int) Math.rint(size * TENS[decimals]), decimals);
    }

    @SuppressWarnings("deprecation") // The one constructor that copies Latin-1 bytes without looking up a charset.
    private static String decimal(boolean negative, int scaled, int places) {
        int rest = scaled;
        int decimals = places;
        while (decimals > 0 && rest % 10 == 0) {
            rest /= 10;
            decimals--;
        }
        byte[] text = new byte[16];
        int at = text.length;
        for (int place = 0; rest > 0 || place <= decimals; place++) {
            if (place == decimals && place > 0) {
                text[--at] = '.';
            }
            text[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (negative) {
            text[--at] = '-';
        }
        return new String(text, 0, at, text.length - at);
    }

    /** The Integer or Float that a text spells, with blanks around it; null if it spells none. */
    public static @Nullable Number parse(String given) {
        String text = given.trim();
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = EwonLexer.numberEnd(text, start);
        if (end == start || end != text.length()) {
            return null;
        }
        if (EwonLexer.digitsEnd(text, start) == end) {
            double whole = end - start <= INT_DIGITS ? (double) Long.parseLong(text) : Double.parseDouble(text);
            if (whole == (int) whole) {
                return (int) whole;
            }
        }
        return Float.parseFloat(text);
    }
}
