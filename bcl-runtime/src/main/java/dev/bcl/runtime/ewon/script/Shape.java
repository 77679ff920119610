package dev.bcl.runtime.ewon.script;

import dev.bcl.runtime.ewon.values.Numerals;
import dev.bcl.runtime.strings.GrowingText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Code with its literals taken out, so that strings that differ only in those share one class. The hole for literal
 * {@code n} is the character {@code FIRST_HOLE + 3n}, plus 0 for an integer, 1 for a real or 2 for a string. No device
 * string can hold one.
 */
record Shape(String code, List<Object> literals) {
    private static final int FIRST_HOLE = 0x100;
    private static final int MAX_HOLES = 10_000;

    /** A local variable, by its name in upper case, is taken out as if its value stood there. */
    static Shape of(String text, Map<String, Object> locals) {
        StringBuilder code = new StringBuilder();
        List<Object> literals = new ArrayList<>();
        boolean label = true;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = at + 1;
            Object literal = null;
            if (text.startsWith("//", at) || isWord(text, at, "REM")) {
                at = lineEnd(text, at);
                continue;
            } else if (c == '"' || c == '\'') {
                int close = text.indexOf(c, end);
                literal = close < 0 ? null : text.substring(end, close);
                end = close < 0 ? text.length() : close + 1;
            } else if (c == '$' && (at == 0 || !isNameCharacter(text.charAt(at - 1)))) {
                end = nameEnd(text, end, "%$");
                Object local = locals.get(text.substring(at, end).toUpperCase(Locale.ROOT));
                literal = local instanceof GrowingText variable ? variable.text() : local;
            } else if (isNameCharacter(c) && (c > '9' || (label && isLabel(text, at, code)))) {
                end = nameEnd(text, at, label && isLabel(text, at, code) ? "-" : ".");
            } else if (Numerals.end(text, at) > at) {
                end = Numerals.end(text, at);
                literal = Numerals.parse(text.substring(at, end));
            }
            if (literal == null
                    || literals.size() == MAX_HOLES
                    || (literal instanceof Float real && real.isInfinite())) {
                code.append(text, at, end);
            } else {
                code.append((char) (FIRST_HOLE
                        + 3 * literals.size()
                        + (literal instanceof String ? 2 : literal instanceof Float ? 1 : 0)));
                literals.add(literal);
            }
            label = c == '\n'
                    || c == '\r'
                    || (c <= ' ' ? label : isWord(text, at, "GOTO") || isWord(text, at, "GOSUB"));
            at = end;
        }
        return new Shape(code.toString(), literals);
    }

    /** At the start of a line or behind a jump: whether a label stands here, which may start with a digit. */
    private static boolean isLabel(String text, int at, StringBuilder before) {
        int end = nameEnd(text, at, "-");
        String line = before.substring(Math.max(0, before.length() - 16)).replace(" ", "");
        boolean startsLine = line.isEmpty() || line.endsWith("\n") || line.endsWith("\r");
        return !startsLine || text.startsWith(":", end);
    }

    private static boolean isWord(String text, int at, String word) {
        int end = at + word.length();
        return text.regionMatches(true, at, word, 0, word.length())
                && nameEnd(text, at, "$%@") == end
                && (at == 0 || "$@".indexOf(text.charAt(at - 1)) < 0);
    }

    private static int lineEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    static int nameEnd(String text, int from, String alsoAllowed) {
        int end = from;
        while (end < text.length()
                && (isNameCharacter(text.charAt(end)) || alsoAllowed.indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private static boolean isNameCharacter(char c) {
        return c < 0x80 && (Character.isLetterOrDigit(c) || c == '_');
    }
}
