package dev.bcl.runtime.barix.formats;

/** One {@code %} specifier of a format. A single object is reused, because programs format in their main loops. */
final class FormatSpecifier {
    private static final int MAX_WIDTH = 255;

    boolean left;
    boolean zeros;

    /** The width, which the device's own formats use to choose a variant. */
    int number;

    /** The number behind the point, or -1. */
    int precision;

    boolean wide;

    /** The letter, or 0 if the format ends first. */
    char letter;

    private String format = "";
    private int at;

    /** Reads the conversion that follows a percent sign, and gives the position behind it. */
    int parse(String text, int from) {
        format = text;
        at = from;
        left = false;
        zeros = false;
        while (peek() == '-' || peek() == '0') {
            left |= peek() == '-';
            zeros |= peek() == '0';
            at++;
        }
        number = digits();
        precision = accept('.') ? digits() : -1;
        // Web pages write %fs for a string.
        wide = accept('l') || accept('f');
        letter = peek();
        return letter == 0 ? at : at + 1;
    }

    /** Pads what has been added to {@code out} since {@code start} to the width. */
    void pad(StringBuilder out, int start, boolean numeric) {
        int missing = number - (out.length() - start);
        if (missing <= 0) {
            return;
        }
        if (left) {
            out.append(" ".repeat(missing));
        } else if (zeros && numeric) {
            out.insert(out.charAt(start) == '-' ? start + 1 : start, "0".repeat(missing));
        } else {
            out.insert(start, " ".repeat(missing));
        }
    }

    private char peek() {
        return at < format.length() ? format.charAt(at) : 0;
    }

    private boolean accept(char wanted) {
        boolean there = peek() == wanted;
        if (there) {
            at++;
        }
        return there;
    }

    private int digits() {
        int value = 0;
        for (; peek() >= '0' && peek() <= '9'; at++) {
            value = Math.min(value * 10 + peek() - '0', MAX_WIDTH);
        }
        return value;
    }
}
