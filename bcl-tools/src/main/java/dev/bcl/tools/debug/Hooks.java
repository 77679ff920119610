package dev.bcl.tools.debug;

import static java.util.Objects.requireNonNull;

import dev.bcl.runtime.strings.GrowingText;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the probes of a debug build call; each device has one. Before a line, code asks whether to stop. If so, it lends its local variables to the
 * debugger ({@link #lend}), stops, and reads back their possibly changed values ({@link #take}).
 */
public final class Hooks {
    /** Decides where the program stops. */
    public interface Client {
        /** Whether to stop before a line, with this many calls in progress. */
        boolean wants(String file, int line, int depth);

        /** Returns when the program is to go on. The values of the locals can be replaced by others of their type. */
        void stop(Place place, Map<String, Object> locals);
    }

    private @Nullable Client client;
    private Map<String, Object> lent = new LinkedHashMap<>();
    private Map<String, Object> edited = Map.of();

    /** Null lets the program run freely. */
    public void serve(@Nullable Client next) {
        client = next;
    }

    public int wants(String file, int line, int depth) {
        return client != null && client.wants(file, line, depth) ? 1 : 0;
    }

    public void lend(String name, int value) {
        lent.put(name, value);
    }

    public void lend(String name, float value) {
        lent.put(name, value);
    }

    public void lend(String name, String value) {
        lent.put(name, value);
    }

    public void lend(String name, GrowingText value) {
        lent.put(name, value.text());
    }

    /** A local that can hold anything is shown while it holds a number or text. */
    public void lend(String name, @Nullable Object value) {
        if (value instanceof Number || value instanceof String) {
            lent.put(name, value);
        }
    }

    public void lendUnsigned(String name, int value) {
        lent.put(name, Integer.toUnsignedLong(value));
    }

    public void stop(String file, int line) {
        // Other code may run and stop before this returns.
        Map<String, Object> before = lent;
        Map<String, Object> locals = new LinkedHashMap<>(before);
        lent = new LinkedHashMap<>();
        requireNonNull(client).stop(new Place(file, line), locals);
        locals.entrySet().removeAll(before.entrySet());
        edited = locals;
    }

    /** The value that a local was given, or else the one that it has now: it may be a reference to a global. */
    public int take(String name, int now) {
        return ((Number) edited.getOrDefault(name, now)).intValue();
    }

    public float take(String name, float now) {
        return (Float) edited.getOrDefault(name, now);
    }

    public String take(String name, String now) {
        return (String) edited.getOrDefault(name, now);
    }

    public GrowingText take(String name, GrowingText now) {
        if (edited.get(name) instanceof String text) {
            now.set(text);
        }
        return now;
    }

    public @Nullable Object take(String name, @Nullable Object now) {
        return edited.containsKey(name) ? edited.get(name) : now;
    }
}
