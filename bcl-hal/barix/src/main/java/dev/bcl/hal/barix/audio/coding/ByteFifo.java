package dev.bcl.hal.barix.audio.coding;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A queue of bytes with look-ahead. It grows as needed, so the caller must limit its size. */
public final class ByteFifo {
    private byte[] bytes = new byte[4096];
    private int start;
    private int end;

    public int size() {
        return end - start;
    }

    public void put(byte[] from, int offset, int count) {
        if (end + count > bytes.length) {
            bytes = Arrays.copyOfRange(bytes, start, start + Math.max(bytes.length, 2 * (size() + count)));
            end -= start;
            start = 0;
        }
        System.arraycopy(from, offset, bytes, end, count);
        end += count;
    }

    public byte[] take(int count) {
        start += count;
        return Arrays.copyOfRange(bytes, start - count, start);
    }

    public void clear() {
        start = end;
    }

    /** A copy of the first bytes, as many of them as there are. */
    public byte[] peek(int count) {
        return Arrays.copyOfRange(bytes, start, start + Math.min(count, size()));
    }

    void skip(int count) {
        start += count;
    }

    /** The big-endian 32-bit word at an offset from the head. */
    int word(int offset) {
        return ByteBuffer.wrap(bytes).getInt(start + offset);
    }
}
