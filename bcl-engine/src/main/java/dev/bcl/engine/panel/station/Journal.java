package dev.bcl.engine.panel.station;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest of a stream of entries. A reader remembers how many there have been, and asks for those since. */
public final class Journal<T> {
    /** Entries, and the count to ask with next time. */
    public record Page<T>(long next, List<T> entries) {}

    private final int kept;
    private final Deque<T> latest = new ArrayDeque<>();
    private long count;

    Journal(int kept) {
        this.kept = kept;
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
