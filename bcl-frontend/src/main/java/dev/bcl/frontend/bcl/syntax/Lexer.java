package dev.bcl.frontend.bcl.syntax;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.text.Encodings;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Cuts lines into tokens. A colon is white space, and {@code &} at the end of a line joins the next to it. */
final class Lexer {
    private static final String SYMBOLS = "+-*/%^=<>(),;";
    private static final String ESCAPES = "abtnvfr\\\"";
    private static final String ESCAPED = "\007\b\t\n\013\f\r\\\"";

    private final Edition edition;
    private final Diagnostics diagnostics;
    private final SizeLimits limits;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();
    private boolean afterColon;

    Lexer(Edition edition, Diagnostics diagnostics) {
        this.edition = edition;
        this.diagnostics = diagnostics;
        this.limits = new SizeLimits(diagnostics);
    }

    static boolean isWordPart(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || isDigit(c) || c == '_';
    }

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == '\u00A0' || c == '\uFEFF';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    List<Token> scan(List<SourceLine> lines, SourceFile main) {
        Position end = main.start();
        for (SourceLine line : lines) {
            int before = tokens.size();
            scan(line);
            end = line.at(line.text().length());
            limits.addTokens(end, tokens.size() - before);
        }
        add(Token.Kind.FILE_END, "", 0, end);
        return tokens;
    }

    private void scan(SourceLine line) {
        String text = line.text();
        int at = 0;
        int lastEnd = 0;
        while (at < text.length() && text.charAt(at) != '\'') {
            char c = text.charAt(at);
            if (isBlank(c) || c == ':') {
                afterColon |= c == ':';
                at++;
            } else if (c == '&' && onlyCommentFollows(text, at + 1)) {
                return;
            } else {
                at = token(line, at);
                lastEnd = at;
            }
        }
        add(Token.Kind.LINE_END, "", 0, line.at(lastEnd));
    }

    private static boolean onlyCommentFollows(String text, int from) {
        int at = from;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at == text.length() || text.charAt(at) == '\'';
    }

    /** Reads the token at an offset, and gives the offset behind it. */
    private int token(SourceLine line, int start) {
        String text = line.text();
        char c = text.charAt(start);
        if (isDigit(c)) {
            return number(line, start, start, 10);
        }
        if (isWordPart(c)) {
            return word(line, start);
        }
        if (c == '"') {
            return string(line, start);
        }
        if (text.regionMatches(true, start, "&H", 0, 2)) {
            return number(line, start, start + 2, 16);
        }
        if (SYMBOLS.indexOf(c) >= 0) {
            add(Token.Kind.SYMBOL, String.valueOf(c), 0, line.at(start));
            return start + 1;
        }
        if (c == '&') {
            return bad(
                    line,
                    start,
                    BclErrors.AMPERSAND,
                    "'&' continues a line, so it must be the last thing on it; + joins strings");
        }
        String hint = c == '.'
                ? "; BCL has only whole numbers"
                : c >= '\u2018' && c <= '\u201E' ? "; use the plain quotes \" and '" : "";
        String shown =
                Character.isISOControl(c) ? "code " + (int) c : "'" + Character.toString(text.codePointAt(start)) + "'";
        return bad(line, start, BclErrors.SYMBOL, "the character " + shown + " has no meaning here" + hint);
    }

    private int word(SourceLine line, int start) {
        String text = line.text();
        int end = start;
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        end += text.startsWith("$", end) ? 1 : 0;
        add(Token.Kind.WORD, text.substring(start, end), 0, line.at(start));
        return end;
    }

    private int number(SourceLine line, int start, int firstDigit, int radix) {
        String text = line.text();
        int end = firstDigit;
        long value = 0;
        while (end < text.length() && text.charAt(end) < 128 && Character.digit(text.charAt(end), radix) >= 0) {
            value = Math.min(value * radix + Character.digit(text.charAt(end++), radix), 1L << Integer.SIZE);
        }
        if (end == firstDigit) {
            return bad(line, start, BclErrors.SYMBOL, "&H needs hexadecimal digits");
        }
        if (value >>> Integer.SIZE != 0) {
            return bad(line, start, BclErrors.SYMBOL, "the number does not fit in 32 bits");
        }
        if (radix == 10 && value > 1L << (Integer.SIZE - 1)) {
            diagnostics.warning(line.at(start), "the number is above 2147483647 and wraps to " + (int) value);
        }
        add(Token.Kind.NUMBER, text.substring(start, end), (int) value, line.at(start));
        return end;
    }

    private int string(SourceLine line, int start) {
        String text = line.text();
        StringBuilder bytes = new StringBuilder();
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            if (text.charAt(at) == '\\' && edition == Edition.CURRENT) {
                at = escape(line, at, bytes);
                continue;
            }
            int code = Encodings.deviceByte(text.charAt(at));
            if (code < 0) {
                return bad(
                        line,
                        at,
                        BclErrors.SYMBOL,
                        "'" + Character.toString(text.codePointAt(at))
                                + "' is not a Latin-1 character, so a device string cannot hold it");
            }
            bytes.append((char) code);
            at++;
        }
        if (at == text.length()) {
            return bad(line, start, BclErrors.BRACKET_OR_QUOTE, "the string has no closing quote");
        }
        if (bytes.length() > edition.maxLiteralLength) {
            diagnostics.error(
                    line.at(start),
                    BclErrors.SYMBOL,
                    "a string constant has at most " + edition.maxLiteralLength + " characters, and this one has "
                            + bytes.length() + "; join shorter ones with +");
        }
        int zero = bytes.indexOf("\0");
        add(Token.Kind.STRING, zero < 0 ? bytes.toString() : bytes.substring(0, zero), 0, line.at(start));
        return at + 1;
    }

    private int escape(SourceLine line, int backslash, StringBuilder bytes) {
        String text = line.text();
        int kind = backslash + 1 < text.length() ? ESCAPES.indexOf(text.charAt(backslash + 1)) : -1;
        if (kind >= 0) {
            bytes.append(ESCAPED.charAt(kind));
            return backslash + 2;
        }
        int end = backslash + 2;
        if (text.regionMatches(true, backslash + 1, "x", 0, 1)) {
            while (end < Math.min(text.length(), backslash + 4) && HexFormat.isHexDigit(text.charAt(end))) {
                end++;
            }
        }
        if (end > backslash + 2) {
            bytes.append((char) HexFormat.fromHexDigits(text, backslash + 2, end));
            return end;
        }
        diagnostics.warning(line.at(backslash), "unknown escape sequence, kept as it is; write \\\\ for a backslash");
        bytes.append('\\');
        return backslash + 1;
    }

    /** Reports a syntax error and gives up on the rest of the line. */
    private int bad(SourceLine line, int at, int number, String message) {
        diagnostics.error(line.at(at), number, message);
        add(Token.Kind.BAD, "", 0, line.at(at));
        String text = line.text().stripTrailing();
        int then = text.length() - "THEN".length();
        // Keeping a final THEN lets the parser pair the ENDIF that follows.
        return then > at && text.regionMatches(true, then, "THEN", 0, 4)
                ? then
                : line.text().length();
    }

    private void add(Token.Kind kind, String written, int value, Position at) {
        String text = kind == Token.Kind.WORD ? shared(written.toUpperCase(Locale.ROOT)) : shared(written);
        tokens.add(new Token(kind, text, shared(written), value, at, afterColon));
        afterColon = false;
    }

    private String shared(String text) {
        String known = spellings.putIfAbsent(text, text);
        return known == null ? text : known;
    }
}
