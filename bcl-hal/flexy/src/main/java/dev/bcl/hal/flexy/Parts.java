package dev.bcl.hal.flexy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parts of a board, by their classes. */
final class Parts {
    private final List<Object> parts = new ArrayList<>();

    <P> P add(P part) {
        parts.add(part);
        return part;
    }

    <P> Optional<P> find(Class<P> type) {
        for (Object part : parts) {
            if (type.isInstance(part)) {
                return Optional.of(type.cast(part));
            }
        }
        return Optional.empty();
    }

    <P> P get(Class<P> type) {
        return find(type).orElseThrow(() -> new IllegalStateException("the board has no " + type.getName()));
    }
}
