package dev.bcl.hal.barix.web;

import dev.bcl.hal.barix.setup.Setup;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number in SETUP, as pages and forms name it: some bits of the little-endian bytes at a position. A position or type
 * that does not exist throws an {@link IllegalArgumentException}.
 */
record SetupField(int position, int bytes, int lowestBit, int bits) {
    private static final Pattern BITS = Pattern.compile("b([0-7])(?:-([0-7]))?");

    SetupField {
        check(position, bytes);
    }

    /** The field of a type: {@code B} or none, {@code W}, {@code D}, {@code b3} or {@code b4-5}. */
    static SetupField of(int position, String type) {
        Matcher range = BITS.matcher(type);
        if (range.matches()) {
            int one = Integer.parseInt(range.group(1));
            int other = range.group(2) == null ? one : Integer.parseInt(range.group(2));
            return new SetupField(position, 1, Math.min(one, other), Math.abs(other - one) + 1);
        }
        int bytes = switch (type) {
            case "", "B" -> 1;
            case "W" -> 2;
            case "D" -> 4;
            default -> throw new IllegalArgumentException("a byte has the bits 0 to 7");
        };
        return new SetupField(position, bytes, 0, 8 * bytes);
    }

    static void check(int position, int bytes) {
        if (position < 0 || position > Setup.SIZE - bytes) {
            throw new IllegalArgumentException("SETUP has the bytes 0 to " + (Setup.SIZE - 1));
        }
    }

    static String text(Setup setup, int position) {
        check(position, 1);
        return setup.text(position);
    }

    /** One of the four numbers of a netmask. Unconfirmed: SETUP holds the count of its one bits. */
    static int netmaskByte(Setup setup, int position, int index) {
        long mask = -1L << (32 - Math.min(32, of(position, "B").read(setup)));
        return (int) (mask >> (24 - 8 * (index & 3))) & 0xFF;
    }

    long maxValue() {
        return (1L << bits) - 1;
    }

    int read(Setup setup) {
        return (int) ((setup.number(position, bytes) >> lowestBit) & maxValue());
    }

    void write(byte[] table, long value) {
        long mask = maxValue() << lowestBit;
        for (int i = 0; i < bytes; i++) {
            int shift = 8 * i;
            table[position + i] =
                    (byte) ((table[position + i] & ~(mask >> shift)) | (((value << lowestBit) & mask) >> shift));
        }
    }
}
