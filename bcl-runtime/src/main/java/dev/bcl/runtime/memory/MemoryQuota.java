package dev.bcl.runtime.memory;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How many bytes one device's {@link AccountedValue}s may hold together.
 *
 * <p>The quota is in a thread-local of the device thread, since compiled code makes strings and arrays without a
 * reference to its device. Each value reserves a little more than it needs, and values are measured only when the
 * reservations pass the limit. Code releases the values that it is done with. Those that it loses otherwise, such as by
 * an error, are found by a garbage collection, which is requested only as the last step before failing.
 */
public final class MemoryQuota {
    private static final ThreadLocal<@Nullable MemoryQuota> CURRENT = new ThreadLocal<>();

    /** The reservation of one value. */
    final class Entry extends WeakReference<AccountedValue> {
        private int bytes;
        private int index = entries.size();

        private Entry(AccountedValue value) {
            super(value);
        }

        private void resize(AccountedValue value, int size) {
            total += size - bytes;
            bytes = size;
            value.reserved = size;
        }

        void remove() {
            total -= bytes;
            Entry last = entries.remove(entries.size() - 1);
            if (index < entries.size()) {
                last.index = index;
                entries.set(index, last);
            }
        }
    }

    private final int limit;
    private final Supplier<RuntimeException> outOfMemory;
    private final List<Entry> entries = new ArrayList<>();
    private long total;

    public MemoryQuota(int limit, Supplier<RuntimeException> outOfMemory) {
        this.limit = limit;
        this.outOfMemory = outOfMemory;
    }

    /** Applies this quota to all values that the calling thread makes from now on. */
    public void enforce() {
        CURRENT.set(this);
    }

    static void reserve(AccountedValue value, int bytes, @Nullable AccountedValue replaced) {
        MemoryQuota quota = CURRENT.get();
        if (quota != null) {
            quota.grant(value, bytes, replaced == null ? value : replaced);
        }
    }

    private void grant(AccountedValue value, int bytes, AccountedValue replaced) {
        if (bytes <= limit && bytes > roomInPlaceOf(replaced)) {
            measure();
            if (bytes > roomInPlaceOf(replaced)) {
                System.gc();
                measure();
            }
        }
        long room = roomInPlaceOf(replaced);
        if (bytes > room) {
            throw outOfMemory.get();
        }
        Entry entry = value.entry;
        if (entry == null) {
            entry = new Entry(value);
            entries.add(entry);
            value.entry = entry;
        }
        entry.resize(value, (int) Math.min(bytes + bytes / 4, room));
    }

    private long roomInPlaceOf(AccountedValue replaced) {
        return limit - total + (replaced.entry == null ? 0 : replaced.entry.bytes);
    }

    private void measure() {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            AccountedValue value = entry.get();
            int held = value == null ? 0 : value.trim();
            if (value == null) {
                entry.remove();
            } else if (held <= AccountedValue.FREE) {
                value.release();
            } else {
                entry.resize(value, held);
            }
        }
    }
}
