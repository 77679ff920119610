package dev.bcl.frontend.bcl;

import static java.util.Objects.requireNonNull;

import dev.bcl.frontend.source.Diagnostics;

/** Abandons one statement. Whoever goes through the statements reports it and goes on with the next. */
final class Mistake extends RuntimeException {
    private final transient Token token;
    private final int number;

    Mistake(Token token, int number, String message) {
        super(message, null, false, false);
        this.token = token;
        this.number = number;
    }

    void reportTo(Diagnostics diagnostics) {
        // The lexer has already said what is wrong with a bad token.
        if (token.kind() != Token.Kind.BAD) {
            diagnostics.error(token.at(), number, requireNonNull(getMessage()));
        }
    }
}
