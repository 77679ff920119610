package dev.bcl.frontend.bcl;

import java.util.List;
import java.util.Set;

/** The parsers' place in the tokens. */
final class Tokens {
    /** Every other word can name a variable, even a built-in's name. */
    private static final Set<String> RESERVED = Set.of(
            "AS", "DIM", "ELSE", "END", "ENDIF", "FOR", "GOSUB", "GOTO", "IF", "LOCAL", "NEXT", "ON", "RETURN", "THEN",
            "TO");

    private final List<Token> tokens;
    private int next;

    Tokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    static Set<String> reserved() {
        return RESERVED;
    }

    static boolean isName(Token token) {
        return token.kind() == Token.Kind.WORD && !RESERVED.contains(token.text());
    }

    /** How many tokens have been taken. */
    int taken() {
        return next;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek();
        next += token.kind() == Token.Kind.FILE_END ? 0 : 1;
        return token;
    }

    boolean accept(String wordOrSymbol) {
        boolean there = peek().is(wordOrSymbol);
        next += there ? 1 : 0;
        return there;
    }

    void expect(String wordOrSymbol, int error, String where) {
        if (!accept(wordOrSymbol)) {
            throw unexpected(
                    error,
                    (Lexer.isWordPart(wordOrSymbol.charAt(0)) ? wordOrSymbol : "'" + wordOrSymbol + "'") + " " + where);
        }
    }

    Token name(int error, String what) {
        if (!isName(peek())) {
            throw unexpected(error, what);
        }
        return take();
    }

    Mistake unexpected(int error, String wanted) {
        return new Mistake(peek(), error, "expected " + wanted + ", but found " + peek().describe());
    }
}
