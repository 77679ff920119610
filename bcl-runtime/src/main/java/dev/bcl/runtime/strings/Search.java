package dev.bcl.runtime.strings;

/** Finds one string in another in linear time, where the JDK's search could take the product of their lengths. */
public final class Search {
    private static final long MAX_COMPARISONS = 1 << 24;
    private static final long BASE = 0x9E3779B97F4A7C15L;

    private Search() {}

    /** As {@link String#indexOf(String, int)}, from an offset that is not negative. */
    public static int find(String text, String wanted, int from) {
        int width = wanted.length();
        if (((long) text.length() - from - width) * width <= MAX_COMPARISONS || width == 1) {
            return text.indexOf(wanted, from);
        }
        long goal = 0;
        long window = 0;
        long leaving = 1;
        for (int i = 0; i < width; i++) {
            goal = goal * BASE + wanted.charAt(i);
            window = window * BASE + text.charAt(from + i);
            leaving *= BASE;
        }
        for (int at = from; ; at++) {
            if (window == goal && text.startsWith(wanted, at)) {
                return at;
            }
            if (at + width == text.length()) {
                return -1;
            }
            window = window * BASE + text.charAt(at + width) - leaving * text.charAt(at);
        }
    }
}
