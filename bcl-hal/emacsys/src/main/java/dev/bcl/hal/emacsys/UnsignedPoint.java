package dev.bcl.hal.emacsys;

import static java.util.Objects.requireNonNull;

import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.Values;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A point that holds an integer from 0 to {@code max}. If that is beyond an {@code int}, it always gives a
 * {@code Long}.
 *
 * @param writer null if it is read-only
 */
record UnsignedPoint(
        String name,
        long max,
        boolean announces,
        IntSupplier reader,
        @Nullable IntConsumer writer) implements Point {
    @Override
    public Object get() {
        if (max > Integer.MAX_VALUE) {
            return Integer.toUnsignedLong(reader.getAsInt());
        }
        return reader.getAsInt();
    }

    @Override
    public Object accept(Object value) {
        if (writer == null) {
            throw new PointException(name + " is read-only; --start sets the date and time");
        }
        return Values.integer(name, value, 0, max);
    }

    @Override
    public void set(Object value) {
        requireNonNull(writer).accept(((Number) value).intValue());
    }
}
