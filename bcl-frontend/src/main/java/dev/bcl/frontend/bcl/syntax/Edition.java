package dev.bcl.frontend.bcl.syntax;

/** The editions of BCL, with the limits in which they differ. */
public enum Edition {
    /** The language of manual 1.15. */
    CURRENT(32, 255, 32767, 23, 255),
    /** The language of the 2004 manual. */
    OF_2004(5, 126, 65535, 25, 64);

    /** How many characters of a name count. */
    public final int significantCharacters;

    final int maxLiteralLength;
    public final int maxLabel;
    public final int maxDepth;
    public final int maxVariables;

    Edition(int significantCharacters, int maxLiteralLength, int maxLabel, int maxDepth, int maxVariables) {
        this.significantCharacters = significantCharacters;
        this.maxLiteralLength = maxLiteralLength;
        this.maxLabel = maxLabel;
        this.maxDepth = maxDepth;
        this.maxVariables = maxVariables;
    }
}
