package dev.bcl.frontend.bcl.syntax;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import dev.bcl.frontend.source.TokenCursor;

/**
 * A piece of a line.
 *
 * @param text a word in upper case, a symbol, or the bytes of a string literal
 * @param written a word or number as the source has it
 * @param afterColon whether a colon stands before it; that ends the optional part of a statement
 */
public record Token(Kind kind, String text, String written, int value, Position at, boolean afterColon)
        implements TokenCursor.Lexeme {
    public enum Kind {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        /** Something that the lexer has reported. */
        BAD,
        LINE_END,
        FILE_END
    }

    @Override
    public boolean is(String wordOrSymbol) {
        return kind != Kind.STRING && text.equals(wordOrSymbol);
    }

    boolean endsLine() {
        return kind == Kind.LINE_END || kind == Kind.FILE_END;
    }

    public boolean namesString() {
        return kind == Kind.WORD && text.endsWith("$");
    }

    /** An error at this token. The lexer has already said what is wrong with a bad one. */
    public SyntaxError error(int number, String reason) {
        return kind == Kind.BAD ? SyntaxError.reported(at) : new SyntaxError(at, number, reason);
    }

    @Override
    public SyntaxError unexpected(String wanted) {
        return unexpected(BclErrors.SYNTAX, wanted);
    }

    SyntaxError unexpected(int number, String wanted) {
        return error(number, "expected " + wanted + ", but found " + describe());
    }

    /** How a message names it. */
    String describe() {
        return endsLine() ? "the end of the line" : kind == Kind.STRING ? "a string" : "'" + written + "'";
    }
}
