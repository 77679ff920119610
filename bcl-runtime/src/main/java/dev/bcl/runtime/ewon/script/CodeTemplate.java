package dev.bcl.runtime.ewon.script;

import dev.bcl.base.ewon.EwonLexer;
import dev.bcl.base.ewon.EwonLexer.Kind;
import dev.bcl.base.ewon.Placeholder;
import dev.bcl.runtime.ewon.values.Numerals;
import dev.bcl.runtime.strings.GrowingText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Code in a string with a {@link Placeholder} for each literal, so that strings that differ only in their literals
 * share one class: {@code x=1} and {@code x=2} have the same template.
 */
record CodeTemplate(String code, List<Object> literals) {
    private static final int MAX_PLACEHOLDERS = 10_000;

    /** A variable in {@code locals}, which has names in upper case, is replaced like a literal with its value. */
    static CodeTemplate of(String text, Map<String, Object> locals) {
        StringBuilder code = new StringBuilder();
        List<Object> literals = new ArrayList<>();
        // The keywords are unknown here. Taking each word for one keeps a name behind an @ whole, as in PRINT@rem(1).
        EwonLexer lexer = new EwonLexer(text, word -> true);
        int copied = 0;
        for (Kind kind = lexer.next(); kind != Kind.END; kind = lexer.next()) {
            appendLayout(code, text, copied, lexer.start());
            Object literal = literal(kind, text, lexer, locals);
            if (literal == null
                    || literals.size() == MAX_PLACEHOLDERS
                    || (literal instanceof Float real && real.isInfinite())) {
                code.append(text, lexer.start(), lexer.end());
            } else {
                code.append(new Placeholder(literals.size(), typeOf(literal)).character());
                literals.add(literal);
            }
            copied = lexer.end();
        }
        return new CodeTemplate(code.toString(), literals);
    }

    /** Copies the blanks and line ends between two tokens, which leaves out the text of comments. */
    private static void appendLayout(StringBuilder code, String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) == '\u00A0') {
                code.append(text.charAt(i));
            }
        }
    }

    private static @Nullable Object literal(Kind kind, String text, EwonLexer token, Map<String, Object> locals) {
        if (kind == Kind.STRING) {
            return text.substring(token.start() + 1, token.end() - 1);
        } else if (kind == Kind.NUMBER) {
            return Numerals.parse(text.substring(token.start(), token.end()));
        } else if (kind == Kind.WORD && text.charAt(token.start()) == '$') {
            Object local = locals.get(text.substring(token.start(), token.end()).toUpperCase(Locale.ROOT));
            return local instanceof GrowingText variable ? variable.text() : local;
        }
        return null;
    }

    private static Placeholder.Type typeOf(Object literal) {
        return literal instanceof String
                ? Placeholder.Type.STRING
                : literal instanceof Float ? Placeholder.Type.REAL : Placeholder.Type.INTEGER;
    }
}
