package dev.bcl.hal.io.bindings;

import dev.bcl.hal.io.links.Backlog;
import dev.bcl.hal.io.links.Inlet;
import dev.bcl.hal.io.links.LogOnce;
import dev.bcl.hal.io.links.Signals;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.runtime.points.PointException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A point that follows a coil, register, topic, line or sensor. */
final class BoundInput implements Inlet {
    /** Stands in the backlog for a lost link. */
    private static final Object LOST = new Object();

    private final BoundDevice device;
    private final String point;
    private final Conversion conversion;
    private final Optional<String> safe;
    private final Consumer<String> reporter;
    private final LogOnce logOnce = new LogOnce(this::report);
    private final Backlog backlog = new Backlog();
    private @Nullable Object last;

    BoundInput(BoundDevice device, Fields fields, Consumer<String> reporter) {
        this.device = device;
        this.reporter = reporter;
        point = fields.name();
        conversion = Conversion.of(fields);
        safe = fields.optional("safe");
    }

    @Override
    public synchronized void deliver(Object value, boolean polled) {
        if (!polled || !value.equals(last)) {
            last = value;
            if (backlog.add(value)) {
                device.post(this::apply);
            }
        }
    }

    @Override
    public void lost() {
        if (safe.isPresent()) {
            deliver(LOST, true);
        }
    }

    /** A program that starts has new variables, which must not wait for the next change. */
    synchronized void repeat() {
        deliver(last == null ? LOST : last, false);
    }

    @Override
    public void report(String message) {
        reporter.accept("warning: " + point + ": " + message);
    }

    private void apply() {
        for (Object value : backlog.drain()) {
            if (value == LOST) {
                safe.ifPresent(this::set);
            } else if (conversion.inward(value).filter(this::set).isPresent()) {
                logOnce.settle();
            } else {
                logOnce.raise("cannot take '" + Signals.excerpt(value) + "' from its link"
                        + (conversion.changes() ? ", once converted" : "") + "; it keeps its value");
            }
        }
    }

    /** Only the point knows whether it takes text, a real or a whole number. */
    private boolean set(Object value) {
        if (takes(Signals.text(value))) {
            return true;
        }
        OptionalDouble number = Signals.number(value);
        return number.isPresent() && takes(Long.toString(Math.round(number.getAsDouble())));
    }

    private boolean takes(String text) {
        try {
            if (device.accept(point, text) instanceof Float real && !Float.isFinite(real)) {
                return false;
            }
            device.set(point, text);
            return true;
        } catch (PointException e) {
            return false;
        }
    }
}
