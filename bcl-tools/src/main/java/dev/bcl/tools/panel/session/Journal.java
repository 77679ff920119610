package dev.bcl.tools.panel.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest of a stream of entries. A reader remembers how many there have been, and asks for those since. */
final class Journal<T> {
    private static final int FEW_DEVICES = 20;

    /** Entries, and the count to ask with next time. */
    public record Page<T>(long next, List<T> entries) {}

    private final int kept;
    private final Deque<T> latest = new ArrayDeque<>();
    private long count;

    /** It keeps fewer entries if it is one of many, so that a large plant fits in memory. */
    Journal(int maxEntries, int devices) {
        kept = maxEntries * FEW_DEVICES / Math.max(FEW_DEVICES, devices) + 1;
    }

    synchronized void add(T entry) {
        if (latest.size() == kept) {
            latest.remove();
        }
        latest.add(entry);
        count++;
    }

    synchronized Page<T> since(long seen) {
        return new Page<>(
                count,
                latest.stream()
                        .skip(Math.max(0, latest.size() - Math.max(0, count - seen)))
                        .toList());
    }
}
