package dev.bcl.hal.flexy.history;

import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A journal in memory: a ring that grows up to its capacity. */
public final class MemoryJournal<T extends Journal.Entry> implements Journal<T> {
    private final List<T> ring = new ArrayList<>();
    private final int capacity;
    /**
     * For each place in the ring, the maximum time of the entries up to it. The clock can be set back, but these never
     * fall, so they allow a binary search.
     */
    private long[] latest = new long[1];

    private long cleared;
    private long added;

    public MemoryJournal(int capacity) {
        this.capacity = capacity;
    }

    private int place(long number) {
        return (int) ((number - cleared - 1) % capacity);
    }

    private long oldest() {
        return added - ring.size() + 1;
    }

    @Override
    public void add(List<T> more) {
        for (T entry : more) {
            long before = ring.isEmpty() ? Long.MIN_VALUE : latest[place(added)];
            int place = place(++added);
            if (place < ring.size()) {
                ring.set(place, entry);
            } else {
                ring.add(entry);
                latest = place < latest.length ? latest : Arrays.copyOf(latest, Math.min(capacity, place * 2));
            }
            latest[place] = Math.max(before, entry.time());
        }
    }

    @Override
    public void read(long after, long from, long to, Reader<T> reader) {
        long first = Math.max(oldest(), after + 1);
        for (long end = added + 1; first < end; ) {
            long middle = first + (end - first) / 2;
            if (latest[place(middle)] < from) {
                first = middle + 1;
            } else {
                end = middle;
            }
        }
        for (long number = first; number <= added; number++) {
            T entry = ring.get(place(number));
            if (entry.time() >= from && entry.time() <= to) {
                reader.take(number, entry);
            }
        }
    }

    @Override
    public void readBack(long before, Predicate<T> more) {
        long number = Math.min(added, before - 1);
        while (number >= oldest() && more.test(ring.get(place(number)))) {
            number--;
        }
    }

    @Override
    public void clear() {
        ring.clear();
        cleared = added;
    }
}
