package dev.bcl.base.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Letter case as the devices know it: A to Z change, and every other character stays. */
public final class AsciiCase {
    private AsciiCase() {}

    public static String lower(String latin1) {
        return flip(latin1, 'A');
    }

    public static String upper(String latin1) {
        return flip(latin1, 'a');
    }

    private static String flip(String latin1, char first) {
        byte[] bytes = latin1.getBytes(ISO_8859_1);
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] >= first && bytes[i] <= first + 'z' - 'a') {
                bytes[i] ^= (byte) ('a' - 'A');
            }
        }
        return new String(bytes, ISO_8859_1);
    }
}
