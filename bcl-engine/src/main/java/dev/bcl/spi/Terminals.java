package dev.bcl.spi;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * The points and the clock of a device, as its {@link Equipment} sees them. Callbacks run one at a time, and never
 * while the program does. The product implements this interface, and may add to it.
 */
public interface Terminals {
    /** The value of a point: a {@code Number} or a {@code String}. From any thread. */
    Object get(String point);

    /** The value of a numeric point. From any thread. */
    default int getInt(String point) {
        return ((Number) get(point)).intValue();
    }

    /** Sets a point, as the world outside would. From any thread. */
    void set(String point, Object value);

    /** The device time. From any thread. */
    Duration time();

    /** Tells a listener each new value of a point. */
    void onChange(String point, Consumer<Object> listener);

    /** Runs an action at each multiple of a span of device time from now. */
    void every(Duration period, Runnable action);

    /** Adds a numeric point with a name such as {@code room.temperature}, which the host can read, set and watch. */
    void addPoint(String name, DoubleSupplier get, DoubleConsumer set);
}
