package dev.bcl.runtime.code;

/** Packs the facts about a safepoint into an {@code int}. The runtime reads them to tell waiting from working. */
public final class SafepointSite {
    /** Where a safepoint stands. */
    public enum Kind {
        /** In straight-line code. */
        STRAIGHT,
        /** At the start of a procedure. */
        ENTRY,
        /** In a loop that a counter brings to an end. */
        COUNTED,
        /** In a loop that may run for ever, with all its state in global variables. */
        OPEN,
        /** In a loop that may run for ever, and carries local variables from one iteration to the next. */
        OPEN_WITH_LOCALS
    }

    private static final Kind[] KINDS = Kind.values();
    private static final int MAX_NESTING = 255;

    private SafepointSite() {}

    /** Encodes a site; {@code nesting} is 1 in an outermost loop, and {@code loop} is unique in the program. */
    @SuppressWarnings("EnumOrdinal") // Read back by this class only, in the release that wrote it.
    public static int of(Kind kind, int nesting, int loop) {
        return loop << 11 | Math.min(nesting, MAX_NESTING) << 3 | kind.ordinal();
    }

    public static Kind kind(int site) {
        return KINDS[site & 7];
    }

    public static int nesting(int site) {
        return site >> 3 & MAX_NESTING;
    }
}
