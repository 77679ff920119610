package dev.bcl.hal.io.device;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What the devices that run together have in common, such as a bus. */
public final class SharedRegistry {
    private final Map<Class<?>, Object> shared = new HashMap<>();

    /** The one object of a class, which the first device to ask for it makes. It must be thread-safe. */
    public synchronized <T> T share(Class<T> type, Supplier<T> first) {
        if (!shared.containsKey(type)) {
            shared.put(type, first.get());
        }
        return requireNonNull(type.cast(shared.get(type)));
    }
}
