package dev.bcl.base.ewon;

import java.util.Locale;
import java.util.function.Predicate;

/**
 * Finds the tokens of eWON BASIC, one at a time, and skips comments. Keywords may touch their neighbours. The front end
 * parses these tokens, and the runtime uses them to find the literals of code in a string.
 */
public final class EwonLexer {
    /** What a token is. */
    public enum Kind {
        /** A keyword or variable with its type sign. A local's name starts with {@code $}. */
        WORD,
        /** A label where it is defined or behind a jump. It may start with a digit and hold hyphens. */
        LABEL,
        /** A name and the {@code @} after it. */
        TAG,
        /** An {@code @} and the function's name after it. */
        CALL,
        NUMBER,
        /** A string with its quotes. */
        STRING,
        /** A string that lacks its closing quote, up to the end of the text. */
        OPEN_STRING,
        /** The character of a {@link Placeholder}, if the text may hold any. */
        PLACEHOLDER,
        SIGN,
        /** A character that starts no token. */
        UNKNOWN,
        END
    }

    private final String text;
    private final Predicate<String> reserved;
    private int start;
    private int end;
    private boolean startsLine = true;
    private boolean followsJump;

    /** {@code reserved} tells a keyword in upper case: {@code PRINT@f} calls a function, and {@code Level@f} is a tag. */
    public EwonLexer(String text, Predicate<String> reserved) {
        this.text = text;
        this.reserved = reserved;
    }

    /**
     * Where the current token starts. For {@link Kind#END}, that is the start of the last line's comment, if it has
     * one.
     */
    public int start() {
        return start;
    }

    /** The index behind the current token. */
    public int end() {
        return end;
    }

    /** Moves to the next token. */
    public Kind next() {
        Kind kind = !skipToToken() ? Kind.END : label() ? Kind.LABEL : token(text.charAt(start));
        startsLine = false;
        followsJump = (kind == Kind.WORD || kind == Kind.LABEL) && (is("GOTO") || is("GOSUB"));
        return kind;
    }

    private boolean is(String word) {
        return end - start == word.length() && text.regionMatches(true, start, word, 0, word.length());
    }

    /** Skips blanks and comments, and says whether a token follows. */
    private boolean skipToToken() {
        start = end;
        while (start < text.length()) {
            char c = text.charAt(start);
            if (c <= ' ' || c == '\u00A0') {
                startsLine |= isLineEnd(c);
                start++;
            } else if (startsComment()) {
                end = start;
                while (!isLineEnd(peek(end))) {
                    end++;
                }
                if (end == text.length()) {
                    return false;
                }
                start = end;
            } else {
                return true;
            }
        }
        return false;
    }

    private boolean startsComment() {
        return text.startsWith("//", start)
                || (text.regionMatches(true, start, "REM", 0, 3)
                        && "$%@".indexOf(peek(start + 3)) < 0
                        && wordEnd(start, "") == start + 3);
    }

    private boolean label() {
        if (!startsLine && !followsJump) {
            return false;
        }
        end = wordEnd(start, "-");
        return end > start && (startsLine ? peek(end) == ':' : "$%@(".indexOf(peek(end)) < 0);
    }

    private Kind token(char c) {
        char following = peek(start + 1);
        if (c == '"' || c == '\'') {
            int close = text.indexOf(c, start + 1);
            return close < 0 ? upTo(text.length(), Kind.OPEN_STRING) : upTo(close + 1, Kind.STRING);
        } else if (isDigit(c) || (c == '.' && isDigit(following))) {
            return upTo(numberEnd(text, start), Kind.NUMBER);
        } else if (isLetter(c) || (c == '$' && isLetter(following))) {
            return word();
        } else if (c == '@' && isLetter(following)) {
            return upTo(withTypeSign(wordEnd(start + 1, "")), Kind.CALL);
        } else if ((c == '<' && following == '>') || ((c == '<' || c == '>') && following == '=')) {
            return upTo(start + 2, Kind.SIGN);
        } else if ("+-*/^#=<>(),;:@".indexOf(c) >= 0) {
            return upTo(start + 1, Kind.SIGN);
        }
        return upTo(start + 1, c >= Placeholder.FIRST ? Kind.PLACEHOLDER : Kind.UNKNOWN);
    }

    private Kind word() {
        int name = wordEnd(start + 1, "");
        int dotted = wordEnd(name, ".");
        boolean tag = peek(dotted) == '@'
                && !(isLetter(peek(name + 1))
                        && reserved.test(text.substring(start, name).toUpperCase(Locale.ROOT)));
        return tag ? upTo(dotted + 1, Kind.TAG) : upTo(withTypeSign(name), Kind.WORD);
    }

    private Kind upTo(int index, Kind kind) {
        end = index;
        return kind;
    }

    private int withTypeSign(int nameEnd) {
        return "$%!".indexOf(peek(nameEnd)) >= 0 ? nameEnd + 1 : nameEnd;
    }

    private int wordEnd(int from, String alsoAllowed) {
        int at = from;
        while (isLetter(peek(at)) || isDigit(peek(at)) || alsoAllowed.indexOf(peek(at)) >= 0) {
            at++;
        }
        return at;
    }

    private char peek(int index) {
        return index < text.length() ? text.charAt(index) : '\n';
    }

    /** The end of the unsigned number that starts at an index, or that index if none does. */
    public static int numberEnd(String text, int start) {
        int whole = digitsEnd(text, start);
        int end = text.startsWith(".", whole) ? digitsEnd(text, whole + 1) : whole;
        if (whole == start && end <= start + 1) {
            return start;
        }
        if (text.regionMatches(true, end, "e", 0, 1)) {
            int digits = text.startsWith("+", end + 1) || text.startsWith("-", end + 1) ? end + 2 : end + 1;
            int last = digitsEnd(text, digits);
            return last > digits ? last : end;
        }
        return end;
    }

    public static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
}
