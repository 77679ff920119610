package dev.bcl.runtime.memory;

import org.jspecify.annotations.Nullable;

/** A string variable or an array, which counts against the device's {@link MemoryQuota} once it is large. */
public abstract class AccountedValue {
    /** A value of up to this many bytes is not counted, so that everyday values cost nothing. */
    protected static final int FREE = 256;

    int reserved = FREE;

    MemoryQuota.@Nullable Entry entry;

    /** Must be called before the value grows to this many bytes. Throws the quota's exception if they are too many. */
    protected final void reserve(int bytes) {
        if (bytes > reserved) {
            MemoryQuota.reserve(this, bytes, null);
        }
    }

    /** Like {@link #reserve}, for a new value that replaces another, whose reservation is released. */
    protected final void reserveInstead(@Nullable AccountedValue replaced, int bytes) {
        if (bytes > reserved) {
            MemoryQuota.reserve(this, bytes, replaced);
        }
        if (replaced != null) {
            replaced.release();
        }
    }

    /** Releases the reservation, once the program can no longer reach the value. */
    public final void release() {
        if (entry != null) {
            entry.remove();
            entry = null;
            reserved = FREE;
        }
    }

    /** Frees spare capacity, and gives the bytes that the value still holds. */
    protected abstract int trim();
}
