package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import dev.bcl.frontend.source.TokenCursor;
import java.util.Locale;

/** A word, literal or sign. The text of a string literal is its value. */
public record Token(Kind kind, String text, Position at) implements TokenCursor.Lexeme {
    /** What a token is. */
    public enum Kind {
        WORD,
        DECIMAL,
        /** A hexadecimal, octal or binary literal, whose text is its value in decimal. */
        BITS,
        REAL,
        TEXT,
        SIGN,
        LINE_END,
        FILE_END,
        /** Stands in for something that has been reported as an error. */
        BAD
    }

    /** Whether it is this word, in any letter case, or this sign. */
    @Override
    public boolean is(String spelling) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && text.equalsIgnoreCase(spelling);
    }

    /** The text as names are compared. */
    public String key() {
        return text.toLowerCase(Locale.ROOT);
    }

    public SyntaxError error(String message) {
        return new SyntaxError(at, message);
    }

    @Override
    public SyntaxError unexpected(String wanted) {
        return switch (kind) {
            case BAD -> SyntaxError.reported(at);
            case LINE_END, FILE_END -> error("expected " + wanted + ", but the line ends");
            case TEXT -> error("expected " + wanted + ", not a string");
            default -> error("expected " + wanted + ", not '" + text + "'");
        };
    }
}
