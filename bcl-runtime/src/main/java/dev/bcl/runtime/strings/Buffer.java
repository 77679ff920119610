package dev.bcl.runtime.strings;

import org.jspecify.annotations.Nullable;

/**
 * A string variable of fixed size. It is both text, which ends at the first zero byte, and an array of bytes: what lies
 * behind the zero stays there.
 */
public final class Buffer {
    private static final int UNKNOWN = -1;

    private final byte[] bytes;
    private int length;

    /** The text as a value. It is stale while the length is unknown, so that a binary write costs one more store. */
    private @Nullable String text = "";

    public Buffer(int capacity) {
        bytes = new byte[capacity];
    }

    /** The size in bytes; the longest text is one less. */
    public int capacity() {
        return bytes.length;
    }

    /** The storage itself. Call {@link #changed} after writing to it. */
    public byte[] bytes() {
        return bytes;
    }

    public void changed() {
        length = UNKNOWN;
    }

    /** The length of the text. */
    public int length() {
        if (length == UNKNOWN) {
            length = textEnd(0, bytes.length);
            text = null;
        }
        return length;
    }

    /** The offset of the first zero byte from {@code from} on, or {@code to} if there is none before it. */
    public int textEnd(int from, int to) {
        if (from <= length) {
            return Math.min(length, to);
        }
        int end = from;
        while (end < to && bytes[end] != 0) {
            end++;
        }
        return end;
    }

    public String text() {
        int end = length();
        String value = text;
        if (value == null) {
            value = slice(0, end);
            text = value;
        }
        return value;
    }

    /** The bytes from {@code from} up to {@code to}, as they are. */
    @SuppressWarnings("deprecation") // The one constructor that copies Latin-1 bytes without looking up a charset.
    public String slice(int from, int to) {
        return new String(bytes, 0, from, to - from);
    }

    /**
     * Replaces the text with one that holds no zero byte.
     *
     * @return false if it had to be cut
     */
    public boolean set(String value) {
        length = 0;
        boolean whole = append(value);
        if (whole) {
            text = value;
        }
        return whole;
    }

    /**
     * Adds text that holds no zero byte.
     *
     * @return false if it had to be cut
     */
    @SuppressWarnings("deprecation") // Copies Latin-1 bytes with no array in between.
    public boolean append(String value) {
        int start = Math.min(length(), bytes.length - 1);
        int count = Math.min(value.length(), bytes.length - 1 - start);
        if (count == 1) {
            bytes[start] = (byte) value.charAt(0);
        } else {
            value.getBytes(0, count, bytes, start);
        }
        endAt(start + count);
        return count == value.length();
    }

    /** Ends the text at an offset before which there is no zero byte. */
    public void endAt(int end) {
        bytes[end] = 0;
        length = end;
        text = null;
    }

    /** Stores received bytes at the start, with a zero byte behind them if there is room. */
    public void fill(byte[] source, int offset, int count) {
        System.arraycopy(source, offset, bytes, 0, count);
        if (count < bytes.length) {
            bytes[count] = 0;
        }
        changed();
    }
}
