package dev.bcl.frontend.bepi;

import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import dev.bcl.frontend.source.TokenCursor;
import java.util.Locale;

/** A word, a number or one other character. The text is empty at the end of the line. */
record Token(String text, Position at) implements TokenCursor.Lexeme {
    /** Keywords match in any letter case. */
    @Override
    public boolean is(String keywordOrSymbol) {
        return text.equalsIgnoreCase(keywordOrSymbol);
    }

    boolean isWord() {
        return !text.isEmpty() && isWordPart(text.charAt(0));
    }

    boolean isNumber() {
        return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }

    /** Accepts more characters than a name may hold, so that a wrong name is one token and one error. */
    static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    @Override
    public SyntaxError unexpected(String wanted) {
        String found = text.isEmpty()
                ? "the end of the line"
                : Character.isISOControl(text.charAt(0))
                        ? "the character code " + (int) text.charAt(0)
                        : "'" + text + "'";
        String hint = switch (text.toLowerCase(Locale.ROOT)) {
            case "/", "'", ";", "#" -> "; a comment has a line of its own, which starts with /";
            case "(", ")" -> "; BEPI has no brackets, and works from left to right";
            case "-" -> "; no number is negative";
            case "." -> "; BEPI has only whole numbers";
            case "then" -> "; an if line ends with its comparison";
            case "and", "or", "&", "|" -> "; an if has one comparison, so nest another";
            default -> "";
        };
        return new SyntaxError(at, "expected " + wanted + ", but found " + found + hint);
    }
}
