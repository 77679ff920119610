package dev.bcl.hal.io.links;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The changes that wait for a link, in the order in which they were made, so that a motor's one direction goes off
 * before the other goes on. A short burst is kept whole, so that a pulse is not lost. Of a flood, each output's last
 * value always is.
 */
final class OutputQueue {
    private static final int MAX_PER_OUTPUT = 16;

    /** One value for one output. */
    record Change(Outlet outlet, Object value) {}

    private final Deque<Change> waiting = new ArrayDeque<>();
    private final Map<Outlet, Integer> counts = new HashMap<>();

    /** In the order of their last changes. */
    private final Map<Outlet, Object> latest = new LinkedHashMap<>();

    synchronized void add(Outlet outlet, Object value) {
        if (value.equals(latest.get(outlet))) {
            return;
        }
        if (counts.getOrDefault(outlet, 0) == MAX_PER_OUTPUT) {
            forget(outlet);
        }
        enqueue(outlet, value);
    }

    synchronized void replace(Outlet outlet, Object value) {
        forget(outlet);
        enqueue(outlet, value);
    }

    private void forget(Outlet outlet) {
        if (counts.remove(outlet) != null) {
            waiting.removeIf(change -> change.outlet == outlet);
        }
    }

    private void enqueue(Outlet outlet, Object value) {
        latest.remove(outlet);
        latest.put(outlet, value);
        counts.merge(outlet, 1, Integer::sum);
        waiting.add(new Change(outlet, value));
    }

    /** Takes the oldest change. */
    synchronized @Nullable Change next() {
        Change change = waiting.poll();
        if (change != null) {
            counts.computeIfPresent(change.outlet, (outlet, count) -> count == 1 ? null : count - 1);
        }
        return change;
    }

    synchronized int size() {
        return waiting.size();
    }

    /** After a lost link: takes the present value of some outputs. What happened meanwhile is not played back. */
    synchronized List<Change> present(Set<Outlet> outlets) {
        List<Change> changes = new ArrayList<>();
        for (Map.Entry<Outlet, Object> entry : latest.entrySet()) {
            if (outlets.contains(entry.getKey())) {
                forget(entry.getKey());
                changes.add(new Change(entry.getKey(), entry.getValue()));
            }
        }
        return changes;
    }

    /** The present values of those {@code outlets} for which no change waits. */
    synchronized List<Change> unchanged(Set<Outlet> outlets) {
        return present(
                outlets.stream().filter(outlet -> !counts.containsKey(outlet)).collect(Collectors.toSet()));
    }
}
