package dev.bcl.hal.flexy;

import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A point whose getter, check of a new value and setter are given as functions. */
record PlainPoint(
        String name,
        boolean announces,
        Supplier<Object> getter,
        UnaryOperator<Object> acceptor,
        Consumer<Object> setter)
        implements Point {
    static PlainPoint readOnly(String name, boolean announces, Supplier<Object> getter) {
        return new PlainPoint(
                name,
                announces,
                getter,
                value -> {
                    throw new PointException(name + " can only be read");
                },
                value -> {});
    }

    @Override
    public Object get() {
        return getter.get();
    }

    @Override
    public Object accept(Object value) {
        return acceptor.apply(value);
    }

    @Override
    public void set(Object value) {
        try {
            setter.accept(value);
        } catch (Fault fault) {
            throw new PointException(name + ": " + fault.getMessage());
        }
    }
}
