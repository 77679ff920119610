package dev.bcl.frontend.ewon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.text.Encodings;
import dev.bcl.frontend.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cuts one line into tokens. Keywords may touch their neighbours. */
final class Lexer {

    private static final int MAX_LITERAL_LENGTH = 20_000;
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_TOKENS = 2_000;

    private final Vocabulary vocabulary;
    private final String line;
    private final Position start;
    private final boolean holes;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    /** A lexer for text that begins at a place: a line, or an action inside one. */
    Lexer(Vocabulary vocabulary, String line, Position start, boolean holes) {
        this.vocabulary = vocabulary;
        this.line = line;
        this.start = start;
        this.holes = holes;
    }

    /** The tokens, of which the last is the end of the line. */
    List<Token> scan() {
        while (at < line.length() && !line.startsWith("//", at)) {
            char c = line.charAt(at);
            if (c <= ' ' || c == '\u00A0') {
                at++;
            } else if (tokens.size() == MAX_TOKENS) {
                tokens.clear();
                add(Token.Kind.BAD, "the line has more than " + MAX_TOKENS + " tokens; split it", line.length());
            } else if (line.regionMatches(true, at, "REM", 0, 3)
                    && "$%@".indexOf(peek(at + 3)) < 0
                    && wordEnd(at, "") == at + 3) {
                break;
            } else if (!label()) {
                token(c);
            }
        }
        add(Token.Kind.END_OF_LINE, "", at);
        return tokens;
    }

    private void token(char c) {
        if (c == '"' || c == '\'') {
            text(c);
        } else if (isDigit(c) || (c == '.' && isDigit(peek(at + 1)))) {
            number();
        } else if (isLetter(c) || (c == '$' && isLetter(peek(at + 1)))) {
            word();
        } else if (c == '@' && isLetter(peek(at + 1))) {
            int end = typed(wordEnd(at + 1, ""));
            add(Token.Kind.CALL, line.substring(at + 1, end), end);
        } else if (holes && c >= Node.Hole.FIRST) {
            add(Token.Kind.HOLE, String.valueOf(c), at + 1);
        } else if (line.startsWith("<>", at) || line.startsWith("<=", at) || line.startsWith(">=", at)) {
            add(Token.Kind.SIGN, line.substring(at, at + 2), at + 2);
        } else if ("+-*/^#=<>(),;:@".indexOf(c) >= 0) {
            add(Token.Kind.SIGN, String.valueOf(c), at + 1);
        } else {
            add(Token.Kind.BAD, "'" + c + "' has no meaning here", at + 1);
        }
    }

    /** A label may start with a digit and hold hyphens, where it is defined and behind a jump. */
    private boolean label() {
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (last != null && !last.is("GOTO") && !last.is("GOSUB")) {
            return false;
        }
        int end = wordEnd(at, "-");
        boolean found = end > at && (last == null ? peek(end) == ':' : "$%@(".indexOf(peek(end)) < 0);
        if (found) {
            add(Token.Kind.WORD, line.substring(at, end), end);
        }
        return found;
    }

    private void word() {
        int end = wordEnd(at + 1, "");
        int dotted = wordEnd(end, ".");
        boolean callFollows = isLetter(peek(end + 1))
                && vocabulary.isReserved(line.substring(at, end).toUpperCase(Locale.ROOT));
        if (end - at > MAX_NAME_LENGTH) {
            add(Token.Kind.BAD, "a name has at most " + MAX_NAME_LENGTH + " characters", end);
        } else if (peek(dotted) == '@' && !callFollows) {
            add(Token.Kind.TAG, line.substring(at, dotted), dotted + 1);
        } else {
            add(Token.Kind.WORD, line.substring(at, typed(end)), typed(end));
        }
    }

    private int typed(int end) {
        return "$%!".indexOf(peek(end)) >= 0 ? end + 1 : end;
    }

    private int wordEnd(int from, String alsoAllowed) {
        int end = from;
        while (isLetter(peek(end)) || isDigit(peek(end)) || alsoAllowed.indexOf(peek(end)) >= 0) {
            end++;
        }
        return end;
    }

    private void number() {
        int end = digitsEnd(at);
        end = peek(end) == '.' ? digitsEnd(end + 1) : end;
        if (peek(end) == 'e' || peek(end) == 'E') {
            int digits = peek(end + 1) == '+' || peek(end + 1) == '-' ? end + 2 : end + 1;
            end = isDigit(peek(digits)) ? digitsEnd(digits) : end;
        }
        add(Token.Kind.NUMBER, line.substring(at, end), end);
    }

    private int digitsEnd(int from) {
        int end = from;
        while (isDigit(peek(end))) {
            end++;
        }
        return end;
    }

    private void text(char quote) {
        int close = line.indexOf(quote, at + 1);
        if (close < 0) {
            add(Token.Kind.BAD, "the string has no closing " + quote, line.length());
            return;
        }
        if (close - at > MAX_LITERAL_LENGTH) {
            add(Token.Kind.BAD, "a quoted string has at most " + MAX_LITERAL_LENGTH + " characters", close + 1);
            return;
        }
        StringBuilder bytes = new StringBuilder();
        for (int i = at + 1; i < close; i++) {
            int code = Encodings.deviceByte(line.charAt(i));
            if (code < 0) {
                // The device keeps what its editor sent, which for such a character is UTF-8.
                int end = i + Character.charCount(line.codePointAt(i));
                bytes.append(new String(line.substring(i, end).getBytes(UTF_8), ISO_8859_1));
                i = end - 1;
            } else {
                bytes.append((char) code);
            }
        }
        add(Token.Kind.TEXT, bytes.toString(), close + 1);
    }

    private void add(Token.Kind kind, String text, int end) {
        String key = kind == Token.Kind.TEXT ? "" : text.toUpperCase(Locale.ROOT);
        tokens.add(new Token(kind, text, key, new Position(start.file(), start.line(), start.column() + at)));
        at = end;
    }

    private char peek(int index) {
        return index < line.length() ? line.charAt(index) : '\n';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
}
