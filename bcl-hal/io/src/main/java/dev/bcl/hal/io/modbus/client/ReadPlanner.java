package dev.bcl.hal.io.modbus.client;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Decides which read requests a poller sends. Neighbouring addresses are merged into one request. When a server refuses
 * a merged request, the poller has its items separated, so that one wrong address does not spoil its neighbours.
 *
 * <p>For example, items at the registers 0, 1, 2 and 7 take the requests 0 to 2 and 7. Once the first is refused and its
 * items are separated, they take 7, 0, 1 and 2. One thread uses a planner.
 *
 * @param <T> what is polled, such as a tag or a bound input
 */
public final class ReadPlanner<T> {
    /** The span of one request, with the items that take their values from its reply, in the order in which they were given. */
    public record Read<I>(Span span, List<I> items) {}

    private final Function<T, Span> spanOf;
    private final Set<Span> separated = new HashSet<>();

    public ReadPlanner(Function<T, Span> spanOf) {
        this.spanOf = spanOf;
    }

    /** The reads for one round over some items: the merged ones by address, then one for each separated span. */
    public <I extends T> List<Read<I>> plan(Collection<I> items) {
        List<I> unassigned = new ArrayList<>();
        List<I> alone = new ArrayList<>();
        for (I item : items) {
            (separated.contains(spanOf.apply(item)) ? alone : unassigned).add(item);
        }
        List<Read<I>> reads = new ArrayList<>();
        for (Span span : Span.merge(unassigned.stream().map(spanOf).toList())) {
            Map<Boolean, List<I>> inside =
                    unassigned.stream().collect(Collectors.partitioningBy(item -> span.contains(spanOf.apply(item))));
            reads.add(new Read<>(span, inside.getOrDefault(true, List.of())));
            unassigned = inside.getOrDefault(false, List.of());
        }
        reads.addAll(onePerSpan(alone));
        return reads;
    }

    /** Whether a read serves items of different spans, so that separating them would change the requests. */
    public boolean isMerged(Read<? extends T> read) {
        return read.items.stream().map(spanOf).distinct().count() > 1;
    }

    /** From now on the span of each of these items is read alone. Gives the reads for the spans that were merged so far. */
    public <I extends T> List<Read<I>> separate(Collection<I> items) {
        List<Read<I>> reads = new ArrayList<>();
        for (Read<I> read : onePerSpan(items)) {
            if (separated.add(read.span)) {
                reads.add(read);
            }
        }
        return reads;
    }

    private <I extends T> List<Read<I>> onePerSpan(Collection<I> items) {
        Map<Span, Read<I>> reads = new LinkedHashMap<>();
        for (I item : items) {
            reads.computeIfAbsent(spanOf.apply(item), span -> new Read<>(span, new ArrayList<>()))
                    .items
                    .add(item);
        }
        return List.copyOf(reads.values());
    }
}
