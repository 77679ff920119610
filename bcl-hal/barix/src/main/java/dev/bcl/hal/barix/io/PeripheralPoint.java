package dev.bcl.hal.barix.io;

import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A point of a peripheral, made of functions that read it, validate a new value and set it. */
public record PeripheralPoint(
        String name, boolean announces, Supplier<Object> reader, UnaryOperator<Object> check, Consumer<Object> writer)
        implements Point {
    /** A point that only the device changes. */
    public static Point output(String name, boolean announces, Supplier<Object> reader) {
        UnaryOperator<Object> refusal = value -> {
            throw new PointException(name + " comes from the device; it can be read, but not set");
        };
        return new PeripheralPoint(name, announces, reader, refusal, value -> {});
    }

    /** Parses the 2 of a point such as {@code card.2}, and throws a {@link PointException} if it is out of range. */
    public static int number(String prefix, String name, int first, int last) {
        int number = name.matches("[0-9]{1,6}") ? Integer.parseInt(name) : -1;
        if (number < first || number > last) {
            throw new PointException("there is no point " + prefix + "." + name + "; this target has " + prefix + "."
                    + first + " to " + prefix + "." + last);
        }
        return number;
    }

    @Override
    public Object get() {
        return reader.get();
    }

    @Override
    public Object accept(Object value) {
        return check.apply(value);
    }

    @Override
    public void set(Object value) {
        writer.accept(value);
    }
}
