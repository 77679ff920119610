package dev.bcl.engine.device;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import dev.bcl.spi.Terminals;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** Connects a user's {@link Equipment} to a device. */
final class DeviceTerminals implements Terminals {
    private final Controller controller;
    private final Machine machine;
    private final Points points;

    DeviceTerminals(Controller controller, Machine machine, Points points) {
        this.controller = controller;
        this.machine = machine;
        this.points = points;
    }

    @Override
    public Object get(String point) {
        return controller.get(point);
    }

    @Override
    public void set(String point, Object value) {
        controller.set(point, value);
    }

    @Override
    public Duration time() {
        return Duration.ofNanos(controller.time());
    }

    @Override
    public void onChange(String point, Consumer<Object> listener) {
        controller.watch(point, (name, value, time) -> guard(() -> listener.accept(value)));
    }

    @Override
    public void every(Duration period, Runnable action) {
        if (period.compareTo(Duration.ofMillis(1)) < 0) {
            throw new IllegalArgumentException("a period must be a millisecond or more, not " + period);
        }
        controller.act(() -> repeat(controller.time() + period.toNanos(), period.toNanos(), action));
    }

    private void repeat(long due, long period, Runnable action) {
        machine.at(due, () -> {
            guard(action);
            repeat(due + period, period, action);
        });
    }

    /** An exception from the equipment ends the run with a message, like an error in the program. */
    private void guard(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            controller.fail("the target's equipment failed: " + e);
        }
    }

    @Override
    public void addPoint(String name, DoubleSupplier get, DoubleConsumer set) {
        int dot = name.indexOf('.');
        if (dot < 1 || dot == name.length() - 1) {
            throw new IllegalArgumentException("a point has a name such as room.temperature, not '" + name + "'");
        }
        controller.act(() -> points.add(List.of(new OwnPoint(name, get, set))));
    }

    /** A point that is a space of its own. */
    private record OwnPoint(String name, DoubleSupplier getter, DoubleConsumer setter) implements Point, PointSpace {
        @Override
        public String prefix() {
            return name.substring(0, name.indexOf('.'));
        }

        @Override
        public boolean claims(String rest) {
            return name.equalsIgnoreCase(prefix() + "." + rest);
        }

        @Override
        public Point find(String rest) {
            return this;
        }

        @Override
        public Object get() {
            return (float) getter.getAsDouble();
        }

        @Override
        public Object accept(Object value) {
            return Values.real(name, value);
        }

        @Override
        public void set(Object value) {
            setter.accept(Double.parseDouble(value.toString()));
        }

        @Override
        public boolean announces() {
            return false;
        }
    }
}
