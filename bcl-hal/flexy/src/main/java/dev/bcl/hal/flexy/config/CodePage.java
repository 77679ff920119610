package dev.bcl.hal.flexy.config;

import dev.bcl.base.text.Encodings;
import dev.bcl.runtime.ewon.values.Errors;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notices a file in another code page than Windows-1252. Nothing in a file names its own, so this goes by the words. */
final class CodePage {
    /**
     * What Western text does not hold: a byte without a character, four non-ASCII letters in a row as in Cyrillic or Greek,
     * or a sign within a word as in Polish or in a DOS code page.
     */
    private static final Pattern FOREIGN =
            Pattern.compile("[\\x80-\\x9F]|[À-ÿ]{4}|(?<=[A-Za-z]{2})[‚ƒ„…†‡ˆ‰‹”˜¡£¤¥¦¨¯¶¹³¼¾¿](?=[a-z]{2})");

    private static final int MAX_CONTEXT = 20;

    private CodePage() {}

    /**
     * The warning for a file that seems to be in another code page. {@code text} is its decoded bytes, with lines that
     * end in LF.
     */
    static Optional<String> warning(byte[] bytes, String text) {
        Matcher found = FOREIGN.matcher(text);
        if (!Encodings.isLegacy(bytes) || !found.find()) {
            return Optional.empty();
        }
        int from = found.start();
        int to = found.end();
        while (from > Math.max(0, found.start() - MAX_CONTEXT) && inWord(text.charAt(from - 1))) {
            from--;
        }
        while (to < Math.min(text.length(), found.end() + MAX_CONTEXT) && inWord(text.charAt(to))) {
            to++;
        }
        long row = text.chars().limit(from).filter(c -> c == '\n').count() + 1;
        return Optional.of("row " + row + " has " + Errors.quote(text.substring(from, to))
                + " when read as Windows-1252; if it is in another code page, save it as UTF-8");
    }

    private static boolean inWord(char c) {
        return c > Byte.MAX_VALUE || Character.isLetterOrDigit(c);
    }
}
