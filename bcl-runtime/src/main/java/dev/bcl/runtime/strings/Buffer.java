package dev.bcl.runtime.strings;

/**
 * A string variable of fixed size. It is both text, which ends at the first zero byte, and an array of bytes: what lies
 * behind the zero stays there.
 */
public final class Buffer {
    private static final int UNKNOWN = -1;

    private final byte[] bytes;
    private int length;

    /** The text as a value, while it is {@link #cached} and the length is known. */
    private String text = "";

    private boolean cached = true;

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
            cached = false;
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
        if (!cached) {
            text = slice(0, end);
            cached = true;
        }
        return text;
    }

    /** The bytes from {@code from} up to {@code to}, as they are. */
    public String slice(int from, int to) {
        return Latin1.text(bytes, from, to);
    }

    /** Whether the bytes from {@code from} up to {@code to} spell a text. */
    public boolean holds(int from, int to, String value) {
        if (to - from != value.length()) {
            return false;
        }
        for (int i = 0; i < value.length(); i++) {
            if (bytes[from + i] != (byte) value.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Replaces the text with one that holds no zero byte.
     *
     * @return false if it had to be cut
     */
    public boolean set(String value) {
        length = 0;
        boolean whole = append(value);
        text = value;
        cached = whole;
        return whole;
    }

    /**
     * Adds text that holds no zero byte.
     *
     * @return false if it had to be cut
     */
    public boolean append(String value) {
        int start = Math.min(length(), bytes.length - 1);
        int count = Math.min(value.length(), bytes.length - 1 - start);
        Latin1.put(value, count, bytes, start);
        endAt(start + count);
        return count == value.length();
    }

    /**
     * Replaces the text from an offset within it by bytes of another, or of this one, that are not zero.
     *
     * @return false, with nothing changed, if they do not fit
     */
    public boolean copy(int offset, Buffer source, int from, int to) {
        if (to - from >= bytes.length - offset) {
            return false;
        }
        System.arraycopy(source.bytes, from, bytes, offset, to - from);
        endAt(offset + to - from);
        return true;
    }

    /** Ends the text at an offset before which there is no zero byte. */
    public void endAt(int end) {
        bytes[end] = 0;
        length = end;
        cached = false;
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
