package dev.bcl.frontend.bcl;

import dev.bcl.frontend.source.Position;

/**
 * A piece of a line.
 *
 * @param text a word in upper case, a symbol, or the bytes of a string literal
 * @param written a word or number as the source has it
 * @param afterColon whether a colon stands before it; that ends the optional part of a statement
 */
record Token(Kind kind, String text, String written, int value, Position at, boolean afterColon) {
    enum Kind {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        /** Something that the lexer has reported. */
        BAD,
        LINE_END,
        FILE_END
    }

    /** Whether this is a given word or symbol. */
    boolean is(String wordOrSymbol) {
        return kind != Kind.STRING && text.equals(wordOrSymbol);
    }

    boolean endsLine() {
        return kind == Kind.LINE_END || kind == Kind.FILE_END;
    }

    boolean namesString() {
        return kind == Kind.WORD && text.endsWith("$");
    }

    /** How a message names it. */
    String describe() {
        return endsLine() ? "the end of the line" : kind == Kind.STRING ? "a string" : "'" + written + "'";
    }
}
