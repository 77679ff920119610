package dev.bcl.runtime.memory;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How many bytes one device's {@link AccountedValue}s may hold together.
 *
 * <p>It belongs to the device's thread, since code makes strings and arrays without a word of its device. Each holder
 * reserves a little more than it needs, so they are measured only when the reservations pass the limit. Code releases
 * what it is done with. What it loses in other ways, such as by an error, is found by a garbage collection, which is
 * asked for only as the last step before a refusal.
 */
public final class MemoryQuota {
    private static final ThreadLocal<@Nullable MemoryQuota> OF_THREAD = new ThreadLocal<>();

    /** A holder's reservation. */
    final class Entry extends WeakReference<AccountedValue> {
        private int bytes;
        private int index = entries.size();

        private Entry(AccountedValue holder) {
            super(holder);
        }

        private void resize(AccountedValue holder, int size) {
            total += size - bytes;
            bytes = size;
            holder.reserved = size;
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
    private final Supplier<RuntimeException> refusal;
    private final List<Entry> entries = new ArrayList<>();
    private long total;

    public MemoryQuota(int limit, Supplier<RuntimeException> refusal) {
        this.limit = limit;
        this.refusal = refusal;
    }

    /** Has it hold for all that the calling thread makes from now on. */
    public void enforce() {
        OF_THREAD.set(this);
    }

    static void reserve(AccountedValue holder, int bytes, @Nullable AccountedValue replaced) {
        MemoryQuota own = OF_THREAD.get();
        if (own != null) {
            own.grant(holder, bytes, replaced == null ? holder : replaced);
        }
    }

    private void grant(AccountedValue holder, int bytes, AccountedValue replaced) {
        if (bytes <= limit && bytes > roomInPlaceOf(replaced)) {
            measure();
            if (bytes > roomInPlaceOf(replaced)) {
                System.gc();
                measure();
            }
        }
        long room = roomInPlaceOf(replaced);
        if (bytes > room) {
            throw refusal.get();
        }
        Entry entry = holder.entry;
        if (entry == null) {
            entry = new Entry(holder);
            entries.add(entry);
            holder.entry = entry;
        }
        entry.resize(holder, (int) Math.min(bytes + bytes / 4, room));
    }

    private long roomInPlaceOf(AccountedValue replaced) {
        return limit - total + (replaced.entry == null ? 0 : replaced.entry.bytes);
    }

    private void measure() {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            AccountedValue holder = entry.get();
            int held = holder == null ? 0 : holder.trim();
            if (holder == null) {
                entry.remove();
            } else if (held <= AccountedValue.FREE) {
                holder.release();
            } else {
                entry.resize(holder, held);
            }
        }
    }
}
