package dev.bcl.runtime.strings;

import java.nio.ByteBuffer;

/** Writes text and numbers into bytes, one for each character, with no object in between. */
@SuppressWarnings("deprecation") // The only methods of String that copy Latin-1 bytes without looking up a charset.
public final class Latin1 {
    /** The sign and ten digits. */
    public static final int MAX_NUMBER_LENGTH = 11;

    static final int EIGHT_DIGITS = 100_000_000;

    private static final int[] TENS = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    /** The two digits of each number below 100. */
    private static final char[] PAIRS = new char[128];

    static {
        for (int number = 0; number < 100; number++) {
            PAIRS[number] = (char) (('0' + number / 10) << Byte.SIZE | ('0' + number % 10));
        }
    }

    private Latin1() {}

    /** The bytes from {@code from} up to {@code to}, as they are. */
    public static String text(byte[] bytes, int from, int to) {
        return new String(bytes, 0, from, to - from);
    }

    /** Writes the first characters of a text. For a short constant, the JIT makes a store or two of this. */
    public static void put(String text, int count, byte[] bytes, int at) {
        if (count > 4) {
            text.getBytes(0, count, bytes, at);
        } else if (count > 0) {
            bytes[at] = (byte) text.charAt(0);
            if (count > 1) {
                bytes[at + 1] = (byte) text.charAt(1);
                bytes[at + count - 2] = (byte) text.charAt(count - 2);
                bytes[at + count - 1] = (byte) text.charAt(count - 1);
            }
        }
    }

    /** Writes the decimal digits of a number that is not negative, and gives the offset behind them. */
    public static int putDigits(int number, byte[] bytes, int at) {
        if (number < 10) {
            bytes[at] = (byte) ('0' + number);
            return at + 1;
        }
        // 1233 / 4096 is just over the logarithm of 2.
        int guess = ((Integer.SIZE - Integer.numberOfLeadingZeros(number)) * 1233) >>> 12;
        int end = at + guess + (number >= TENS[guess] ? 1 : 0);
        int rest = number;
        int place = end;
        do {
            // The same as rest / 100, for a number that is not negative.
            int higher = (int) ((rest * 1_374_389_535L) >>> 37);
            char pair = PAIRS[(rest - higher * 100) & 127];
            place -= 2;
            bytes[place] = (byte) (pair >> Byte.SIZE);
            bytes[place + 1] = (byte) pair;
            rest = higher;
        } while (rest >= 10);
        if (rest > 0) {
            bytes[at] = (byte) ('0' + rest);
        }
        return end;
    }

    /** Like {@link #putDigits} for a number below {@link #EIGHT_DIGITS}, but it writes eight bytes, whatever lay behind the digits. */
    static int putDigitsAndMore(int number, byte[] bytes, int at) {
        // Two lanes of four digits become four of two and then eight of one. Each product and shift divides all lanes
        // at once.
        long high = number / 10_000;
        long lanes = high << 32 | (number - high * 10_000);
        high = ((lanes * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
        lanes = high << 16 | (lanes - high * 100);
        high = ((lanes * 103) >>> 10) & 0x000F_000F_000F_000FL;
        lanes = high << 8 | (lanes - high * 10);
        int zeros = Long.numberOfLeadingZeros(lanes | 1) >>> 3;
        ByteBuffer.wrap(bytes).putLong(at, (lanes | 0x3030_3030_3030_3030L) << (zeros * Byte.SIZE));
        return at + Long.BYTES - zeros;
    }
}
