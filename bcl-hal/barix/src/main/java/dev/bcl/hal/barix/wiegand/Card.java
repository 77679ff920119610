package dev.bcl.hal.barix.wiegand;

import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import java.math.BigInteger;
import java.util.Locale;

/** A card as the user wrote it, and the bits that a reader sends for it, as a text of 0 and 1. */
record Card(String text, String bits) {
    private static final int MAX_BITS = 127;
    private static final int STANDARD = 26;
    private static final String RAW = "bits:";

    /** Reads {@code ID}, {@code LENGTH:ID}, {@code LENGTH:FACILITY:NUMBER} or {@code bits:0110}. */
    static Card parse(String point, String given) {
        String text = given.strip();
        if (text.matches(RAW + "[01]{1," + MAX_BITS + "}")) {
            return new Card(text, text.substring(RAW.length()));
        }
        String[] parts = text.split(":", -1);
        if (parts.length > 3 || text.startsWith(RAW)) {
            throw malformed(point, text);
        }
        int length = parts.length == 1 ? STANDARD : (int) Values.integer(point + "'s length", parts[0], 1, MAX_BITS);
        boolean framed = length == STANDARD || length == 34 || length == 37;
        int width = framed ? length - 2 : length;
        String data;
        if (parts.length < 3) {
            data = field(point, text, parts[parts.length - 1], width);
        } else if (framed) {
            int numberWidth = length == 37 ? 19 : 16;
            data = field(point, text, parts[1], width - numberWidth) + field(point, text, parts[2], numberWidth);
        } else {
            throw new PointException(point + " takes a facility code only for cards of 26, 34 and 37 bits");
        }
        return new Card(text, framed ? withParity(data) : data);
    }

    /** What READ gives: the reader and the length in one byte, then the bits from the top of each byte down. */
    byte[] message(int reader) {
        byte[] message = new byte[1 + (bits.length() + 7) / 8];
        message[0] = (byte) (reader << 7 | bits.length());
        for (int i = 0; i < bits.length(); i++) {
            message[1 + i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
        }
        return message;
    }

    /**
     * Puts the even parity bit of the first half before the data, and the odd parity bit of the second half after it.
     * With an odd length, both halves include the middle bit.
     */
    private static String withParity(String data) {
        int leading = new BigInteger(data.substring(0, (data.length() + 1) / 2), 2).bitCount() % 2;
        int trailing = 1 - new BigInteger(data.substring(data.length() / 2), 2).bitCount() % 2;
        return leading + data + trailing;
    }

    private static String field(String point, String card, String given, int width) {
        String digits = given.strip().toLowerCase(Locale.ROOT);
        if (!digits.matches("[0-9]{1,40}|(0x|&h)[0-9a-f]{1,32}")) {
            throw malformed(point, card);
        }
        BigInteger value = digits.matches("[0-9]+") ? new BigInteger(digits) : new BigInteger(digits.substring(2), 16);
        if (value.bitLength() > width) {
            throw new PointException(
                    point + " has " + width + " bits for " + given + ", which is too large; name a longer card");
        }
        return value.setBit(width).toString(2).substring(1);
    }

    private static PointException malformed(String point, String text) {
        return new PointException(point + " takes a card as in 26:12345, 26:FACILITY:NUMBER or bits:0110 (" + MAX_BITS
                + " bits at most), not '" + text + "'");
    }
}
