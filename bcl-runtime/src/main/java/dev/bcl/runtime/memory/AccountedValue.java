package dev.bcl.runtime.memory;

import org.jspecify.annotations.Nullable;

/** A string variable or an array, which counts against the device's {@link MemoryQuota} once it is large. */
public abstract class AccountedValue {
    /** One of up to this many bytes is not counted, so that everyday values cost nothing. */
    protected static final int FREE = 256;

    int reserved = FREE;

    MemoryQuota.@Nullable Entry entry;

    /** Before it comes to hold this many bytes. Throws the allowance's refusal if they are too many. */
    protected final void reserve(int bytes) {
        if (bytes > reserved) {
            MemoryQuota.reserve(this, bytes, null);
        }
    }

    /** The same for a new one that takes the place of another, which then counts no longer. */
    protected final void reserveInstead(@Nullable AccountedValue replaced, int bytes) {
        if (bytes > reserved) {
            MemoryQuota.reserve(this, bytes, replaced);
        }
        if (replaced != null) {
            replaced.release();
        }
    }

    /** Says that the program can reach it no longer. */
    public final void release() {
        if (entry != null) {
            entry.remove();
            entry = null;
            reserved = FREE;
        }
    }

    /** Lets go of spare room, and gives the bytes that it holds. */
    protected abstract int trim();
}
