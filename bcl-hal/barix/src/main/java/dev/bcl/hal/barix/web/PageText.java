package dev.bcl.hal.barix.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/**
 * The text of a page, with one character for each byte, as its tags are read and its values go in.
 *
 * @param unicode whether those bytes are UTF-8
 */
record PageText(String bytes, boolean unicode) {
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    private static final Pattern DECLARED = Pattern.compile("(?i)charset\\s*=\\s*[\"']?utf-8");

    /** A page that was saved in UTF-16 becomes UTF-8, with the mark that says so. */
    static PageText of(String stored) {
        boolean wide = stored.startsWith("\u00FF\u00FE") || stored.startsWith("\u00FE\u00FF");
        String bytes = wide ? BYTE_ORDER_MARK + inUtf8(new String(stored.getBytes(ISO_8859_1), UTF_16)) : stored;
        return new PageText(
                bytes,
                DECLARED.matcher(bytes).find()
                        || (isUtf8(bytes) && bytes.chars().anyMatch(c -> c > 0x7F)));
    }

    /** A device string as this page must hold it. One that came from a form on such a page is UTF-8 already. */
    String encode(String value) {
        return unicode && !isUtf8(value) ? inUtf8(value) : value;
    }

    private static String inUtf8(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    private static boolean isUtf8(String bytes) {
        return inUtf8(new String(bytes.getBytes(ISO_8859_1), UTF_8)).equals(bytes);
    }
}
