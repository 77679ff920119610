package dev.bcl.frontend.source;

/** Counts what a front end reads of one program, against the limits that all dialects share. */
public final class SizeLimits {
    /** How deep IF blocks, or FOR loops, can be nested where the dialect has no lower limit. */
    public static final int MAX_DEPTH = 1_000;

    private static final int MAX_LINES = 200_000;
    private static final int MAX_TOKENS = 1_500_000;

    private final Diagnostics diagnostics;
    private int lines;
    private int tokens;

    public SizeLimits(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Whether a file is so small that its tokens need no counting. */
    public static boolean isSmall(SourceFile file) {
        long size = 0;
        for (String line : file.lines()) {
            size += line.length() + 1;
        }
        return size <= MAX_TOKENS;
    }

    /** The message for blocks that are nested deeper than {@link #MAX_DEPTH}. */
    public static String tooDeep(String blocks) {
        return blocks + " are nested deeper than the limit of " + MAX_DEPTH;
    }

    /** Throws {@link Diagnostics.LimitExceeded} if this line is one too many. */
    public void addLine(Position at) {
        if (++lines > MAX_LINES) {
            throw diagnostics.limit(at, "the program is longer than the limit of " + MAX_LINES + " lines");
        }
    }

    /** Throws {@link Diagnostics.LimitExceeded} if these tokens are too many. */
    public void addTokens(Position at, int count) {
        tokens += count;
        if (tokens > MAX_TOKENS) {
            throw diagnostics.limit(at, "the program has more tokens than the limit of " + MAX_TOKENS);
        }
    }
}
