package dev.bcl.frontend.source;

import java.util.List;

/**
 * A parser's place in a list of tokens. The last token marks the end: the cursor never moves past it, so a parser can
 * always look ahead. A dialect extends this class with the questions that its own grammar asks.
 */
public class TokenCursor<T extends TokenCursor.Lexeme> {
    /** What the cursor needs of a dialect's tokens. */
    public interface Lexeme {
        /** Whether this is a keyword or symbol, by the dialect's rule for letter case. */
        boolean is(String spelling);

        /** The error for finding this token in place of something else. */
        SyntaxError unexpected(String wanted);
    }

    private final List<T> tokens;
    private int next;

    public TokenCursor(List<T> tokens) {
        this.tokens = tokens;
    }

    /** How many tokens have been taken. The difference across a statement is the statement's cost. */
    public final int taken() {
        return next;
    }

    public final boolean atEnd() {
        return next == tokens.size() - 1;
    }

    public final T peek() {
        return tokens.get(next);
    }

    /** A token ahead, or for a negative distance one that has been taken. */
    public final T peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
    }

    public final T take() {
        T token = peek();
        next += atEnd() ? 0 : 1;
        return token;
    }

    /** Takes the next token if it is this keyword or symbol. */
    public final boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        if (found) {
            take();
        }
        return found;
    }

    /** Takes the next token, which must be this keyword or symbol. */
    public final T expect(String spelling) {
        if (!peek().is(spelling)) {
            throw peek().unexpected("'" + spelling + "'");
        }
        return take();
    }
}
