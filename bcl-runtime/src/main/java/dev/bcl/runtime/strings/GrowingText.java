package dev.bcl.runtime.strings;

import dev.bcl.runtime.memory.AccountedValue;
import java.util.Arrays;

/** A string variable that grows as needed and may hold any byte. Appending to it takes amortized constant time. */
public final class GrowingText extends AccountedValue {
    private static final byte[] NONE = {};

    @SuppressWarnings("ArrayRecordComponent") // Only its identity counts.
    private record Prefix(byte[] bytes, int length) {}

    /** The value while {@link #whole}. */
    private String text = "";

    /** The value, up to {@link #length}, while {@link #built}. */
    private byte[] bytes = NONE;

    private int length;
    /**
     * The length up to which {@link #bytes} can be written without preparation; -1 unless they are the only copy of the
     * value.
     */
    private int writable = -1;

    private boolean whole = true;
    private boolean built;

    /** Whether a snapshot refers to the bytes, which may then only be appended to. */
    private boolean shared;

    public String text() {
        if (!whole) {
            text = Latin1.text(bytes, 0, length);
            whole = true;
            writable = -1;
        }
        return text;
    }

    public int length() {
        return length;
    }

    public char charAt(int offset) {
        return whole ? text.charAt(offset) : (char) (bytes[offset] & 0xFF);
    }

    public String slice(int from, int to) {
        return whole ? text.substring(from, to) : Latin1.text(bytes, from, to);
    }

    public void set(String value) {
        reserve(value.length());
        replace(value);
    }

    private void replace(String value) {
        text = value;
        length = value.length();
        whole = true;
        built = false;
        writable = -1;
    }

    public void append(String value) {
        int count = value.length();
        Latin1.put(value, count, room(count), length);
        length += count;
    }

    /** Appends a number's decimal digits. */
    public void append(int number) {
        if (number < 0 || number >= Latin1.EIGHT_DIGITS) {
            append(Integer.toString(number));
        } else {
            length = Latin1.putDigitsAndMore(number, room(Long.BYTES), length);
        }
    }

    /** Replaces characters from an offset on. Blanks fill any gap before it. */
    public void overwrite(int offset, String value) {
        if (shared) {
            replace(text());
        }
        int end = Math.max(length, offset + value.length());
        Arrays.fill(room(end - length), length, Math.max(length, offset), (byte) ' ');
        Latin1.put(value, value.length(), bytes, offset);
        length = end;
    }

    /** The present value, in constant time, for {@link #restore}. */
    public Object snapshot() {
        if (!built) {
            return text;
        }
        shared = true;
        return new Prefix(bytes, length);
    }

    public void restore(Object snapshot) {
        if (!(snapshot instanceof Prefix prefix)) {
            replace((String) snapshot);
        } else if (!built || prefix.bytes != bytes || prefix.length != length) {
            replace(Latin1.text(prefix.bytes, 0, prefix.length));
        }
    }

    /** The bytes, about to be changed, with room for some more. */
    private byte[] room(int more) {
        if (length + more > writable) {
            open(length + more);
        }
        return bytes;
    }

    private void open(int needed) {
        if (!built || needed > bytes.length) {
            build(needed);
        }
        whole = false;
        writable = bytes.length;
    }

    private void build(int needed) {
        reserve(needed);
        if (built) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * length));
        } else {
            bytes = shared || needed > bytes.length ? new byte[needed + needed / 2] : bytes;
            Latin1.put(text, length, bytes, 0);
        }
        // The last whole value may be long, and is of no more use.
        text = "";
        built = true;
        shared = false;
    }

    @Override
    protected int trim() {
        if (!built || bytes.length / 2 > length) {
            replace(text());
            bytes = NONE;
        }
        return length;
    }

    @Override
    public String toString() {
        return text();
    }
}
