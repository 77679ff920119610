package dev.bcl.hal.io.network.queues;

import java.nio.ByteBuffer;
import java.util.Objects;

/** A thread-safe, bounded queue of bytes that takes memory only as it fills. */
public final class ByteQueue {
    /** The most bytes that a queue holds. */
    public static final int CAPACITY = 64 * 1024;

    private byte[] bytes = new byte[0];
    private int start;
    private volatile int size;

    public int size() {
        return size;
    }

    public int room() {
        return CAPACITY - size;
    }

    /** Adds as many bytes as there is room for, and says how many. */
    public synchronized int put(byte[] from, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, from.length);
        int held = size;
        int added = Math.min(count, CAPACITY - held);
        if (start + held + added > bytes.length) {
            // Twice what is needed, so that a queue that stays nearly full is not moved for every byte.
            byte[] moved = 2 * (held + added) > bytes.length ? new byte[grown(held + added)] : bytes;
            System.arraycopy(bytes, start, moved, 0, held);
            bytes = moved;
            start = 0;
        }
        System.arraycopy(from, offset, bytes, start + held, added);
        size = held + added;
        return added;
    }

    private static int grown(int needed) {
        return Integer.highestOneBit(Math.max(needed, 64) - 1) * 4;
    }

    /** Takes up to {@code count} of the oldest bytes, and says how many. */
    public synchronized int take(byte[] into, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, into.length);
        int taken = Math.min(count, size);
        System.arraycopy(bytes, start, into, offset, taken);
        drop(taken);
        return taken;
    }

    /** Copies as many of the oldest bytes as fit, and leaves them in the queue. */
    public synchronized void copyTo(ByteBuffer into) {
        into.put(bytes, start, Math.min(into.remaining(), size));
    }

    /** Forgets up to {@code count} of the oldest bytes. */
    public synchronized void drop(int count) {
        int held = size;
        int dropped = Math.min(count, held);
        start = dropped == held ? 0 : start + dropped;
        size = held - dropped;
    }

    public void clear() {
        drop(CAPACITY);
    }
}
