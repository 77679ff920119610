package dev.bcl.frontend.ewon.syntax;

import dev.bcl.frontend.source.SyntaxError;
import dev.bcl.frontend.source.TokenCursor;
import java.util.List;

/** The tokens of one line, with the device's error numbers for what is missing. */
final class Tokens extends TokenCursor<Token> {
    Tokens(List<Token> tokens) {
        super(tokens);
    }

    void expect(String word, int error) {
        if (!accept(word)) {
            throw unexpected(word.length() == 1 ? "'" + word + "'" : word, error);
        }
    }

    /** One of some words, in upper case. */
    String oneOf(List<String> words) {
        for (String word : words) {
            if (accept(word)) {
                return word;
            }
        }
        throw peek().unexpected(String.join(" or ", words));
    }

    SyntaxError unexpected(String wanted, int error) {
        return peek().unexpected(wanted, error);
    }
}
