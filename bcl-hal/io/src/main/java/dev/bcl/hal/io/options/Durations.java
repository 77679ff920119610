package dev.bcl.hal.io.options;

import java.util.List;
import java.util.Locale;

/** Spans of device time as users write them. */
public final class Durations {
    private static final List<String> UNITS = List.of("d", "h", "m", "s", "ms", "us");
    private static final long[] NANOS = {
        86_400_000_000_000L, 3_600_000_000_000L, 60_000_000_000L, 1_000_000_000L, 1_000_000L, 1_000L
    };

    /** A century, which leaves the nanosecond clock room to add such spans. */
    public static final long MAX_NANOS = 36_500 * NANOS[0];

    private Durations() {}

    /**
     * The nanoseconds in a text such as {@code 250ms}, {@code 1.5s} or {@code 1h30m}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static long parse(String written) {
        String text = written.replace(" ", "").toLowerCase(Locale.ROOT);
        if (text.equals("0")) {
            return 0;
        }
        double nanos = 0;
        long exact = 0;
        int at = 0;
        do {
            int digitsEnd = at;
            while (digitsEnd < text.length() && "0123456789.".indexOf(text.charAt(digitsEnd)) >= 0) {
                digitsEnd++;
            }
            int end = digitsEnd;
            while (end < text.length() && Character.isLetter(text.charAt(end))) {
                end++;
            }
            String digits = text.substring(at, digitsEnd);
            int unit = UNITS.indexOf(text.substring(digitsEnd, end));
            if (unit < 0 || digits.isEmpty() || digits.equals(".") || digits.indexOf('.') != digits.lastIndexOf('.')) {
                throw notADuration(written, digits, text.substring(digitsEnd, end));
            }
            double count = Double.parseDouble(digits);
            nanos += count * NANOS[unit];
            exact += ((long) count) * NANOS[unit] + Math.round(count % 1 * NANOS[unit]);
            at = end;
        } while (at < text.length());
        if (nanos > MAX_NANOS) {
            throw new IllegalArgumentException("'" + written + "' is longer than the limit of 36500d");
        }
        return exact;
    }

    private static IllegalArgumentException notADuration(String written, String digits, String unit) {
        String nearest = "";
        for (String known : UNITS) {
            boolean meant = (unit.startsWith("mil") || unit.startsWith("ms"))
                    ? known.equals("ms")
                    : (known.length() == 1 && unit.startsWith(known));
            nearest = meant && !digits.isEmpty() && !unit.equals(known)
                    ? "; did you mean " + digits + known + "?"
                    : nearest;
        }
        return new IllegalArgumentException("'" + written
                + "' is not a duration: write a number and a unit, as in 250ms, 10s, 5m, 24h or 7d" + nearest);
    }

    /** A time in seconds with three decimals, such as {@code 2.000s}. */
    public static String show(long nanos) {
        long millis = nanos / 1_000_000;
        return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1) + "s";
    }
}
