package dev.bcl.hal.io.links;

import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.hal.io.onewire.SensorFile;
import dev.bcl.hal.io.options.Fields;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The folder in which Linux shows the sensors of its 1-wire buses. */
final class OneWireLink extends Link {
    /** One wrong checksum is usual on a long cable. */
    private static final int ATTEMPTS = 2;

    private record Sensor(PeerHealth health, List<Inlet> inlets) {}

    private final Path folder;
    private final Duration period;
    private final Map<Path, Sensor> sensors = new LinkedHashMap<>();

    OneWireLink(Fields fields) {
        super(fields.name());
        fields.allow(List.of("one-wire", "poll"));
        folder = fields.path("one-wire");
        period = fields.duration("poll", Duration.ofSeconds(5));
    }

    @Override
    public void input(Fields fields, Inlet inlet) {
        allow(fields, List.of("sensor"));
        String name = fields.text("sensor");
        try {
            sensors.computeIfAbsent(folder.resolve(name), path -> new Sensor(health(name), new ArrayList<>()))
                    .inlets
                    .add(inlet);
        } catch (InvalidPathException e) {
            throw fields.wrong("sensor takes a name such as 28-000005e2fdc3");
        }
    }

    @Override
    public void output(Fields fields, Outlet outlet) {
        throw fields.wrong("a sensor can only be read; use 'from'");
    }

    @Override
    Duration work() {
        long next = BlockingStream.deadline(period);
        sensors.forEach(this::read);
        return Duration.ofNanos(next - System.nanoTime());
    }

    private void read(Path path, Sensor sensor) {
        for (int attempt = 1; attempt <= ATTEMPTS && !isEnding(); attempt++) {
            try {
                double degrees = SensorFile.read(path);
                sensor.inlets.forEach(inlet -> inlet.deliver(degrees, true));
                sensor.health.up();
                return;
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    sensor.health.down(e.getMessage());
                    sensor.inlets.forEach(Inlet::lost);
                }
            }
        }
    }

    @Override
    void finish() {}
}
