package dev.bcl.frontend.bcl.syntax;

import dev.bcl.frontend.source.SyntaxError;
import dev.bcl.frontend.source.TokenCursor;
import java.util.List;
import java.util.Set;

/** The tokens of a program, with BCL's reserved words and numbered errors. */
final class Tokens extends TokenCursor<Token> {
    /** Every other word can name a variable, even a built-in's name. */
    private static final Set<String> RESERVED = Set.of(
            "AS", "DIM", "ELSE", "END", "ENDIF", "FOR", "GOSUB", "GOTO", "IF", "LOCAL", "NEXT", "ON", "RETURN", "THEN",
            "TO");

    Tokens(List<Token> tokens) {
        super(tokens);
    }

    static Set<String> reserved() {
        return RESERVED;
    }

    static boolean isName(Token token) {
        return token.kind() == Token.Kind.WORD && !RESERVED.contains(token.text());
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

    SyntaxError unexpected(int error, String wanted) {
        return peek().unexpected(error, wanted);
    }
}
