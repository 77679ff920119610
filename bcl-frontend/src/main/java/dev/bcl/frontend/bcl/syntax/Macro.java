package dev.bcl.frontend.bcl.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * One {@code #define}. Its pattern matches whole words, in the same letter case, also inside string literals. A
 * parameter that is part of a word matches the rest of the word; any other matches up to the pattern's next character,
 * outside brackets and quotes.
 */
final class Macro {
    /** How long a line may grow. */
    static final int MAX_LINE_LENGTH = 20_000;

    private static final int MAX_ARGUMENT_DEPTH = 20;

    private final String pattern;
    private final String prefix;
    private String replacement;

    Macro(String pattern, String replacement) {
        this.pattern = pattern;
        this.replacement = replacement;
        int end = 0;
        while (end < pattern.length() && parameterAt(pattern, end) == 0) {
            end++;
        }
        prefix = pattern.substring(0, end);
    }

    /** Expands an earlier macro in this one's replacement. Returns false if the replacement grows too long. */
    boolean expandWith(Macro earlier) {
        replacement = earlier.apply(replacement, 0);
        return replacement.length() <= MAX_LINE_LENGTH;
    }

    /** The matches in a text. It stops early once they make the text longer than a line may be. */
    List<SourceLine.Edit> edits(String text) {
        return edits(text, 0);
    }

    private List<SourceLine.Edit> edits(String text, int depth) {
        int at = text.indexOf(prefix);
        if (at < 0 || depth > MAX_ARGUMENT_DEPTH) {
            return List.of();
        }
        List<SourceLine.Edit> edits = new ArrayList<>();
        int written = 0;
        while (at >= 0 && at < text.length() && written <= MAX_LINE_LENGTH) {
            String[] arguments = new String[10];
            int end = startsWord(text, at) ? match(text, at, arguments) : -1;
            if (end > at) {
                String expansion = expansion(arguments, depth);
                written += expansion.length();
                edits.add(new SourceLine.Edit(at, end, expansion));
            }
            at = text.indexOf(prefix, Math.max(end, at + 1));
        }
        return edits;
    }

    private String apply(String text, int depth) {
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (SourceLine.Edit edit : edits(text, depth)) {
            out.append(text, from, edit.start()).append(edit.replacement());
            from = edit.end();
        }
        return from == 0 ? text : out.append(text, from, text.length()).toString();
    }

    private String expansion(String[] arguments, int depth) {
        StringBuilder out = new StringBuilder();
        String[] expanded = new String[arguments.length];
        int i = 0;
        while (i < replacement.length() && out.length() <= MAX_LINE_LENGTH) {
            int parameter = parameterAt(replacement, i);
            if (parameter == 0) {
                out.append(replacement.charAt(i++));
                continue;
            }
            if (expanded[parameter] == null) {
                // A parameter that the pattern does not bind expands to nothing.
                expanded[parameter] = arguments[parameter] == null ? "" : apply(arguments[parameter], depth + 1);
            }
            out.append(expanded[parameter]);
            i += 2;
        }
        return out.toString();
    }

    private boolean startsWord(String text, int at) {
        boolean wordFirst = prefix.isEmpty() || Lexer.isWordPart(prefix.charAt(0));
        return !wordFirst || at == 0 || !Lexer.isWordPart(text.charAt(at - 1));
    }

    /** Where a match that starts here ends, or -1. */
    private int match(String text, int start, String[] arguments) {
        int at = start;
        int i = 0;
        while (i < pattern.length()) {
            int parameter = parameterAt(pattern, i);
            if (parameter == 0) {
                if (at == text.length() || text.charAt(at++) != pattern.charAt(i++)) {
                    return -1;
                }
                continue;
            }
            char next = i + 2 < pattern.length() ? pattern.charAt(i + 2) : ' ';
            int end = i == 0 || isInWord(pattern.charAt(i - 1)) ? wordEnd(text, at, next) : argumentEnd(text, at, next);
            if (end == at) {
                return -1;
            }
            arguments[parameter] = text.substring(at, end);
            at = end;
            i += 2;
        }
        return at < text.length() && Lexer.isWordPart(text.charAt(at - 1)) && isInWord(text.charAt(at)) ? -1 : at;
    }

    private static int wordEnd(String text, int from, char next) {
        int end = from;
        while (end < text.length() && text.charAt(end) != next && isInWord(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int argumentEnd(String text, int from, char next) {
        int open = 0;
        boolean quoted = false;
        for (int end = from; end < text.length(); end++) {
            char c = text.charAt(end);
            if (c == '"' || quoted) {
                quoted ^= c == '"';
            } else if (c == '\'' || (open == 0 && (c == next || c == ')' || c == ']'))) {
                return end;
            } else if (c == '(' || c == '[') {
                open++;
            } else if (c == ')' || c == ']') {
                open--;
            }
        }
        return text.length();
    }

    private static boolean isInWord(char c) {
        return Lexer.isWordPart(c) || c == '$';
    }

    /** The number of the parameter that is named at an offset, or 0. */
    private static int parameterAt(String text, int offset) {
        if (text.charAt(offset) != '#' || offset + 1 == text.length()) {
            return 0;
        }
        char digit = text.charAt(offset + 1);
        return digit >= '1' && digit <= '9' ? digit - '0' : 0;
    }
}
