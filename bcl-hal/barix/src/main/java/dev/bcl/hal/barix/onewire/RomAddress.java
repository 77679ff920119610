package dev.bcl.hal.barix.onewire;

import dev.bcl.runtime.points.PointException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/** The 64-bit address of a 1-wire device: the family code in the lowest byte, a serial number, and a check byte. */
final class RomAddress {
    private static final int POLYNOMIAL = 0x8C;

    private RomAddress() {}

    static byte[] bytes(long rom) {
        return ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(rom)
                .array();
    }

    /** Completes seven bytes with their check byte. */
    static long checked(long rom) {
        return rom | (long) crc(bytes(rom), 7) << 56;
    }

    /** The bus's CRC-8 of the first bytes of an array. */
    static int crc(byte[] data, int count) {
        int crc = 0;
        for (int i = 0; i < count; i++) {
            crc ^= data[i] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc >>> 1 ^ (crc & 1) * POLYNOMIAL;
            }
        }
        return crc;
    }

    static String show(long rom) {
        return HexFormat.ofDelimiter("-").withUpperCase().formatHex(bytes(rom));
    }

    static long parse(String point, String text) {
        String digits = text.replaceAll("[-:. ]", "");
        if (!digits.matches("(?!00)(\\p{XDigit}{2}){7,8}")) {
            throw new PointException(point + " takes none, or an address with its family code first, as in"
                    + " 28-01-02-03-04-05-06 with or without the check byte; not '" + text + "'");
        }
        long rom = Long.reverseBytes(HexFormat.fromHexDigitsToLong(digits));
        return digits.length() == 16 ? rom : checked(rom >>> 8);
    }
}
