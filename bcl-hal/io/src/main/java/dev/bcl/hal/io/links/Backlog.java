package dev.bcl.hal.io.links;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Values on their way between two threads. A short burst arrives whole, so that a pulse is not lost. Of a flood, the
 * last value always arrives.
 */
public final class Backlog {
    private static final int MAX_VALUES = 16;

    private final Deque<Object> values = new ArrayDeque<>(2);

    /** Adds a value, and returns whether no other waits. */
    public synchronized boolean add(Object value) {
        if (values.size() == MAX_VALUES) {
            values.removeLast();
        }
        values.add(value);
        return values.size() == 1;
    }

    /** Takes all that wait. */
    public synchronized List<Object> drain() {
        List<Object> taken = values.isEmpty() ? List.of() : List.copyOf(values);
        values.clear();
        return taken;
    }
}
