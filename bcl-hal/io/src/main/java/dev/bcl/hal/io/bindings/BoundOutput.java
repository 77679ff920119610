package dev.bcl.hal.io.bindings;

import dev.bcl.hal.io.links.Link;
import dev.bcl.hal.io.links.LogOnce;
import dev.bcl.hal.io.links.Outlet;
import dev.bcl.hal.io.links.Signals;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.runtime.points.PointException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A coil, register, topic or line that follows a point. */
final class BoundOutput {
    private final BoundDevice device;
    private final String point;
    private final Conversion conversion;
    private final Outlet outlet;
    private final LogOnce logOnce;
    private final Optional<Object> safe;
    private boolean held;
    private boolean stopped;

    BoundOutput(BoundDevice device, Fields fields, Link link, Consumer<String> reporter) {
        this.device = device;
        point = fields.name();
        conversion = Conversion.of(fields);
        outlet = new Outlet(link, point, reporter);
        logOnce = new LogOnce(reporter);
        safe = fields.optional("safe").map(given -> safeValue(fields, given));
        link.output(fields, outlet);
    }

    /** It is given in the point's terms, so {@code safe: 0} is off also for an inverted relay. */
    private Object safeValue(Fields fields, String given) {
        Object accepted = device.accept(point, given);
        OptionalDouble number = Signals.number(given);
        Object value = accepted instanceof String || number.isEmpty() ? accepted : number.getAsDouble();
        return conversion.outward(value).orElseThrow(() -> fields.wrong("the safe value must be a number"));
    }

    void watch() {
        device.watch(point, (name, value, time) -> send(value));
    }

    /** With control of the device: lets the point drive the output. */
    void follow() {
        synchronized (this) {
            held = false;
        }
        try {
            send(device.get(point));
        } catch (PointException e) {
            // The program that had the variable has started another.
            hold(false);
        }
    }

    /** From any thread: puts the output to its safe value, if it has one, whatever the point does. */
    synchronized void hold(boolean forGood) {
        if (!held && !stopped) {
            safe.ifPresent(outlet::replace);
        }
        held = safe.isPresent();
        stopped |= forGood;
    }

    private synchronized void send(Object value) {
        if (held || stopped) {
            return;
        }
        Optional<Object> outside = conversion.outward(value);
        if (outside.isPresent()) {
            logOnce.settle();
            outlet.send(outside.get());
        } else {
            logOnce.raise("warning: " + point + ": '" + Signals.excerpt(value) + "' is no number, so it is not sent");
        }
    }
}
