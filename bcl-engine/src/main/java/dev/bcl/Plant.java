package dev.bcl;

import dev.bcl.engine.run.DeviceGroup;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Devices that run together on one clock, and meet on the simulated network. All must have the same kind of clock.
 *
 * <pre>{@code
 * try (Plant plant = new Plant()) {
 *     Device near = plant.add("near", tunnel.device().virtualClock());
 *     Device far = plant.add("far", tunnel.device().virtualClock());
 *     plant.runFor(Duration.ofSeconds(5));
 * }
 * }</pre>
 *
 * <p>Add every device before the first run, and run them through the plant only.
 */
public final class Plant implements AutoCloseable {
    private final DeviceGroup group = new DeviceGroup();
    private final List<Device> devices = new ArrayList<>();

    /** A plant without devices. */
    public Plant() {}

    /** Builds a device, as {@link Device.Builder#build} does. Simulated addresses are given out from 192.168.0.2 on. */
    public Device add(String name, Device.Builder builder) {
        if (name.isEmpty() || group.time() > 0) {
            throw new IllegalArgumentException("a device needs a name, and must be added before the first run");
        }
        Device device = builder.build(group, name);
        devices.add(device);
        return device;
    }

    /**
     * Runs all devices for a span of device time. One's error does not stop the others.
     *
     * @throws RunException afterwards, if a run-time error has ended a program
     */
    public void runFor(Duration span) {
        group.runUntil(group.time() + Device.nanos(span), false);
        for (Device device : devices) {
            device.outcome();
        }
    }

    /** Closes every device. */
    @Override
    public void close() {
        group.close();
    }
}
