package dev.bcl.hal.barix.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/**
 * The text of a dynamic page, with one character for each byte. Tags are parsed and replaced in these bytes.
 *
 * @param unicode whether those bytes are UTF-8
 */
record PageText(String bytes, boolean unicode) {
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    private static final Pattern DECLARED = Pattern.compile("(?i)charset\\s*=\\s*[\"']?utf-8");

    /** A page that was saved in UTF-16 becomes UTF-8 with a byte order mark. */
    static PageText of(String stored) {
        boolean wide = stored.startsWith("\u00FF\u00FE") || stored.startsWith("\u00FE\u00FF");
        String bytes = wide ? BYTE_ORDER_MARK + inUtf8(new String(stored.getBytes(ISO_8859_1), UTF_16)) : stored;
        return new PageText(
                bytes,
                DECLARED.matcher(bytes).find()
                        || (isUtf8(bytes) && bytes.chars().anyMatch(c -> c > 0x7F)));
    }

    /**
     * Converts a device string to this page's encoding. A string that is valid UTF-8, as from a form on such a page,
     * stays as it is.
     */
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
