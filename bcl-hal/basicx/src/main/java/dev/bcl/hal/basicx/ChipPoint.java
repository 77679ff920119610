package dev.bcl.hal.basicx;

import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A point of a chip.
 *
 * @param acceptor turns what a user gives into what the writer takes; null if the point is read-only
 */
record ChipPoint(
        String name,
        boolean announces,
        Supplier<Object> reader,
        @Nullable UnaryOperator<Object> acceptor,
        Consumer<Object> writer)
        implements Point {
    static Point readOnly(String name, boolean announces, Supplier<Object> reader) {
        return new ChipPoint(name, announces, reader, null, value -> {});
    }

    /** A point that takes an integer from 0 to {@code max}. */
    static Point number(String name, boolean announces, int max, Supplier<Object> reader, IntConsumer writer) {
        return new ChipPoint(
                name,
                announces,
                reader,
                value -> (int) Values.integer(name, value, 0, max),
                value -> writer.accept((Integer) value));
    }

    @Override
    public Object get() {
        return reader.get();
    }

    @Override
    public Object accept(Object value) {
        if (acceptor == null) {
            throw new PointException(name + " is read-only");
        }
        return acceptor.apply(value);
    }

    @Override
    public void set(Object value) {
        writer.accept(value);
    }
}
