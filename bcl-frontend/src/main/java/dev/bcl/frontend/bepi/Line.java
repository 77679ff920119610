package dev.bcl.frontend.bepi;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SyntaxError;
import dev.bcl.frontend.source.TokenCursor;
import java.util.ArrayList;
import java.util.List;

/** The tokens of one line, and the parser's place in them. A comment line has no tokens. */
final class Line extends TokenCursor<Token> {
    private static final int MAX_TOKENS = 256;
    private static final int MAX_LENGTH = 4096;

    private final List<Token> tokens;

    Line(SourceFile file, int number, Diagnostics diagnostics) {
        this(scan(file, number, diagnostics));
    }

    private Line(List<Token> tokens) {
        super(tokens);
        this.tokens = tokens;
    }

    private static List<Token> scan(SourceFile file, int number, Diagnostics diagnostics) {
        List<Token> tokens = new ArrayList<>();
        String text = file.lines().get(number - 1);
        int end = 0;
        int at = 0;
        while (at < text.length() && !(tokens.isEmpty() && text.charAt(at) == '/')) {
            int start = at;
            char c = text.charAt(at);
            at += Character.charCount(text.codePointAt(at));
            if (Character.isWhitespace(c) || c == '\u00A0' || c == '\uFEFF') {
                continue;
            }
            while (Token.isWordPart(c) && at < text.length() && Token.isWordPart(text.charAt(at))) {
                at++;
            }
            Position place = new Position(file, number, start + 1);
            if (tokens.size() == MAX_TOKENS || at > MAX_LENGTH) {
                throw diagnostics.limit(
                        place,
                        "the line is longer than the limit of " + MAX_TOKENS + " tokens or " + MAX_LENGTH
                                + " characters");
            }
            tokens.add(new Token(text.substring(start, at), place));
            end = at;
        }
        tokens.add(new Token("", new Position(file, number, end + 1)));
        return tokens;
    }

    /** How many tokens it has, which is what running it costs. */
    int size() {
        return tokens.size() - 1;
    }

    /** Whether it is this word and no more. */
    boolean is(String keyword) {
        return size() == 1 && tokens.get(0).is(keyword);
    }

    /** Whether it starts with a keyword, and does not assign to a variable of that name. */
    boolean startsWith(String keyword) {
        return tokens.get(0).is(keyword) && !assigns();
    }

    boolean assigns() {
        return size() > 1 && (tokens.get(1).is("=") || tokens.get(1).is("["));
    }

    void expectEnd() {
        if (!atEnd()) {
            throw peek().unexpected("the end of the line");
        }
    }

    /** Takes a number of 32 bits at most. */
    long number(String what) {
        Token token = take();
        if (!token.isNumber()) {
            throw token.unexpected(what);
        }
        long value = 0;
        for (int i = 0; i < token.text().length(); i++) {
            int digit = token.text().charAt(i) - '0';
            if (digit > 9) {
                throw new SyntaxError(
                        token.at(),
                        "'" + token.text() + "' is neither a decimal number nor a name, which starts with a letter");
            }
            value = value * 10 + digit;
            if (value > Width.U32.max) {
                throw new SyntaxError(token.at(), "the number is larger than " + Width.U32.max);
            }
        }
        return value;
    }
}
