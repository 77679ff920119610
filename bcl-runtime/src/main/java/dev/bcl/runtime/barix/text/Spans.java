package dev.bcl.runtime.barix.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.strings.Buffer;
import java.util.Arrays;

/**
 * Reads and writes parts of strings. Offsets count from 0; {@code origin} is what the program calls the first position,
 * which differs between the editions.
 */
final class Spans {
    private static final int OUT_OF_RANGE = 46;

    private Spans() {}

    static void check(String keyword, int size, int offset, int count, int origin) {
        if (offset < 0 || count < 0 || offset > size - count) {
            throw outside(keyword, size, offset, count, origin);
        }
    }

    private static Fault outside(String keyword, int size, int offset, int count, int origin) {
        if (count < 0) {
            return new Fault(OUT_OF_RANGE, keyword + " was given the negative length " + count);
        }
        String span = count <= 1
                ? "position " + (offset + origin) + " is"
                : count + " bytes at position " + (offset + origin) + " are";
        return new Fault(
                OUT_OF_RANGE,
                keyword + ": " + span + " outside the string, which runs from " + origin + " to "
                        + (size - 1 + origin));
    }

    /** Text from a variable, which may lie behind an earlier zero byte. */
    static String text(Buffer variable, int offset, int count, int origin) {
        int end = end(variable, offset, count, origin);
        return end == offset + 1 ? StringFunctions.character(variable.bytes()[offset]) : variable.slice(offset, end);
    }

    /** The offset at which {@link #text(Buffer, int, int, int)} ends. */
    static int end(Buffer variable, int offset, int count, int origin) {
        check("MID$", variable.capacity(), offset, Math.min(count, 1), origin);
        return variable.textEnd(offset, offset + Math.min(count, variable.capacity() - offset));
    }

    /** The offset of the first match from an offset on, or -1. */
    static int find(String text, String wanted, int offset) {
        return wanted.length() == 1
                ? text.indexOf(wanted.charAt(0), offset)
                : wanted.isEmpty() ? -1 : text.indexOf(wanted, offset);
    }

    static String text(String value, int offset, int count, int origin) {
        if (offset < 0 || count < 0) {
            throw outside("MID$", value.length(), offset, Math.min(count, 1), origin);
        }
        return offset >= value.length()
                ? ""
                : value.substring(offset, offset + Math.min(count, value.length() - offset));
    }

    /** A number of 1, 2 or 4 bytes: low byte first, or high byte first for a negative width. */
    static int get(Buffer variable, int offset, int width, int origin) {
        byte[] bytes = variable.bytes();
        int count = count("MIDGET", width);
        check("MIDGET", bytes.length, offset, count, origin);
        int value = bytes[offset] & 0xFF;
        if (count > 1) {
            value |= (bytes[offset + 1] & 0xFF) << 8;
        }
        if (count > 2) {
            value |= (bytes[offset + 2] & 0xFF) << 16 | bytes[offset + 3] << 24;
        }
        return width > 0 ? value : reverse(value, count);
    }

    static void set(Buffer variable, int offset, int width, int number, int origin) {
        byte[] bytes = variable.bytes();
        int count = count("MIDSET", width);
        check("MIDSET", bytes.length, offset, count, origin);
        int value = width > 0 ? number : reverse(number, count);
        bytes[offset] = (byte) value;
        if (count > 1) {
            bytes[offset + 1] = (byte) (value >> 8);
        }
        if (count > 2) {
            bytes[offset + 2] = (byte) (value >> 16);
            bytes[offset + 3] = (byte) (value >> 24);
        }
        variable.changed();
    }

    private static int reverse(int value, int count) {
        return Integer.reverseBytes(value) >>> (Byte.SIZE * (Integer.BYTES - count));
    }

    private static int count(String keyword, int width) {
        int count = Math.abs(width);
        if (count != 1 && count != 2 && count != 4) {
            throw badWidth(keyword, width);
        }
        return count;
    }

    private static Fault badWidth(String keyword, int width) {
        return new Fault(
                OUT_OF_RANGE,
                keyword + " takes a width of 1, 2 or 4 bytes, negative for high byte first, not " + width);
    }

    /** The bytes of a text, with a zero byte at the end. */
    static byte[] bytes(String text) {
        return Arrays.copyOf(text.getBytes(ISO_8859_1), text.length() + 1);
    }

    static void copy(Buffer variable, int offset, int count, byte[] source, int sourceOffset, int origin) {
        check("MIDCPY", variable.capacity(), offset, count, origin);
        check("MIDCPY", source.length, sourceOffset, count, origin);
        System.arraycopy(source, sourceOffset, variable.bytes(), offset, count);
        variable.changed();
    }
}
