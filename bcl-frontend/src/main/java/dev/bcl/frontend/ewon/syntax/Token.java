package dev.bcl.frontend.ewon.syntax;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import dev.bcl.frontend.source.TokenCursor;

/**
 * A word, literal or sign.
 *
 * @param text a name with its type sign as it is written, a literal's value, or the sign
 * @param key a name in upper case, or the sign; empty for a literal
 */
public record Token(Kind kind, String text, String key, Position at) implements TokenCursor.Lexeme {
    public enum Kind {
        /** A keyword, label or variable. A local's name starts with {@code $}. */
        WORD,
        /** A name before {@code @}. */
        TAG,
        /** A name after {@code @}. */
        CALL,
        NUMBER,
        TEXT,
        /** Stands for a literal that the runtime has taken out of a string of code. */
        PLACEHOLDER,
        SIGN,
        /** Something that is no token; the text says why. */
        BAD,
        END_OF_LINE
    }

    @Override
    public boolean is(String word) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && key.equals(word);
    }

    @Override
    public SyntaxError unexpected(String wanted) {
        return unexpected(wanted, EwonErrors.SYNTAX);
    }

    SyntaxError unexpected(String wanted, int error) {
        return kind == Kind.BAD
                ? new SyntaxError(at, EwonErrors.SYNTAX, text)
                : new SyntaxError(at, error, "expected " + wanted + ", found " + describe());
    }

    String describe() {
        return switch (kind) {
            case END_OF_LINE -> "the end of the line";
            case TEXT -> "a string";
            case PLACEHOLDER -> "a value";
            default -> "'" + text + "'";
        };
    }
}
