package dev.bcl.frontend.ewon;

import java.util.List;

/** A place in the tokens of one line. */
final class Cursor {
    private final List<Token> tokens;
    private int index;

    Cursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    int index() {
        return index;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
    }

    Token next() {
        Token token = peek();
        index = Math.min(index + 1, tokens.size() - 1);
        return token;
    }

    boolean atEnd() {
        return index == tokens.size() - 1;
    }

    boolean accept(String word) {
        boolean found = peek().is(word);
        index += found ? 1 : 0;
        return found;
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
        throw unexpected(String.join(" or ", words), Mistake.SYNTAX);
    }

    Mistake unexpected(String wanted, int error) {
        Token found = peek();
        return found.kind() == Token.Kind.BAD
                ? new Mistake(found.at(), Mistake.SYNTAX, found.text())
                : new Mistake(found.at(), error, "expected " + wanted + ", found " + found.describe());
    }
}
