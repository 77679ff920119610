package dev.bcl.frontend.basicx.syntax;

import dev.bcl.base.text.Encodings;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Splits a module into tokens, without comments, and with continued lines joined. */
final class Lexer {
    private static final int MAX_NAME_LENGTH = 255;
    private static final int MAX_LITERAL_LENGTH = 1_000;
    private static final String SIGNS = "()+-*/\\^&=<>,;:.";
    private static final List<String> PAIRS = List.of("<=", ">=", "<>");

    private final SourceFile file;
    private final SizeLimits limits;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private String line = "";
    private int number;
    private int start;
    private int at;

    Lexer(SourceFile file, SizeLimits limits, Diagnostics diagnostics) {
        this.limits = limits;
        this.file = file;
        this.diagnostics = diagnostics;
    }

    List<Token> tokens() {
        for (String text : file.lines()) {
            line = text;
            limits.addLine(new Position(file, ++number, 1));
            at = 0;
            if (!continues()) {
                add(Token.Kind.LINE_END, "");
            }
        }
        number = Math.max(1, number);
        add(Token.Kind.LINE_END, "");
        add(Token.Kind.FILE_END, "");
        return tokens;
    }

    /** Reads a line, and says whether the next belongs to it. */
    private boolean continues() {
        while (true) {
            while (at < line.length() && (peek(0) <= ' ' || Character.isSpaceChar(peek(0)))) {
                at++;
            }
            start = at;
            char c = peek(0);
            if (at == line.length() || c == '\'') {
                return false;
            } else if (c == '_'
                    && (line.substring(at + 1).isBlank()
                            || line.substring(at + 1).strip().startsWith("'"))) {
                return true;
            } else if (isLetter(c)) {
                word();
            } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
                number();
            } else if (c == '&' && (peek(1) | ' ') == 'h' && Character.digit(peek(2), 16) >= 0) {
                prefixed(16);
            } else if (c == '&' && (peek(1) | ' ') == 'o' && isDigit(peek(2))) {
                prefixed(8);
            } else if (c == '"') {
                text();
            } else {
                sign(c);
            }
        }
    }

    private void word() {
        skipWord();
        String word = line.substring(start, at);
        if (word.equalsIgnoreCase("Rem")) {
            at = line.length();
        } else if (word.length() > MAX_NAME_LENGTH) {
            bad("a name has at most " + MAX_NAME_LENGTH + " characters");
        } else if (isBinary(word)) {
            bits(word.substring(2).replace("_", ""), 2);
        } else {
            add(Token.Kind.WORD, word);
        }
    }

    private static boolean isBinary(String word) {
        boolean binary = word.length() > 2 && word.regionMatches(true, 0, "bx", 0, 2) && word.charAt(2) != '_';
        for (int i = 2; binary && i < word.length(); i++) {
            binary = "01_".indexOf(word.charAt(i)) >= 0;
        }
        return binary;
    }

    private void prefixed(int radix) {
        at += 2;
        skipWord();
        String digits = line.substring(start + 2, at);
        skipOneOf("&%");
        bits(digits, radix);
    }

    private void bits(String digits, int radix) {
        try {
            add(Token.Kind.BITS, Integer.toUnsignedString(Integer.parseUnsignedInt(digits, radix)));
        } catch (NumberFormatException e) {
            bad("this is not a number of at most 32 bits in base " + radix);
        }
    }

    private void number() {
        skipDigits();
        boolean real = skipOneOf(".");
        skipDigits();
        if ((peek(0) | ' ') == 'e' && (isDigit(peek(1)) || ("+-".indexOf(peek(1)) >= 0 && isDigit(peek(2))))) {
            real = true;
            at += 2;
            skipDigits();
        }
        String digits = line.substring(start, at);
        if (skipOneOf("!#") || real) {
            if (Float.isInfinite(Float.parseFloat(digits))) {
                bad("this number is out of range for a Single, which goes up to 3.402823E+38");
            } else {
                add(Token.Kind.REAL, digits);
            }
        } else if (Double.parseDouble(digits) > 0xFFFF_FFFFL) {
            bad("this number is out of range for every integer type; for a Single, end it with .0");
        } else {
            skipOneOf("&%");
            add(Token.Kind.DECIMAL, digits);
        }
    }

    private void text() {
        StringBuilder value = new StringBuilder();
        for (at++; at < line.length(); at++) {
            if (peek(0) == '"' && peek(1) != '"') {
                at++;
                if (value.length() > MAX_LITERAL_LENGTH) {
                    bad("this string is longer than the limit of " + MAX_LITERAL_LENGTH + " characters");
                } else {
                    add(Token.Kind.TEXT, value.toString());
                }
                return;
            }
            at += peek(0) == '"' ? 1 : 0;
            int code = Encodings.deviceByte(peek(0));
            if (code < 0) {
                diagnostics.error(new Position(file, number, at + 1), "a string can hold only Latin-1 characters");
            }
            value.append(code < 0 ? '?' : (char) code);
        }
        bad("this string has no closing quote");
    }

    private void sign(char c) {
        at += PAIRS.contains(line.substring(at, Math.min(at + 2, line.length()))) ? 2 : 1;
        if (SIGNS.indexOf(c) >= 0) {
            add(Token.Kind.SIGN, line.substring(start, at));
        } else {
            bad("the character '" + Character.toString(line.codePointAt(start)) + "' means nothing here");
            at = line.length();
        }
    }

    private void skipWord() {
        while (isLetter(peek(0)) || isDigit(peek(0)) || peek(0) == '_') {
            at++;
        }
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            at++;
        }
    }

    private boolean skipOneOf(String characters) {
        boolean found = characters.indexOf(peek(0)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private char peek(int ahead) {
        return at + ahead < line.length() ? line.charAt(at + ahead) : 0;
    }

    private static boolean isLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private void bad(String message) {
        diagnostics.error(new Position(file, number, start + 1), message);
        add(Token.Kind.BAD, "");
    }

    private void add(Token.Kind kind, String text) {
        Position place = new Position(file, number, start + 1);
        limits.addTokens(place, 1);
        tokens.add(new Token(kind, text, place));
    }
}
