package dev.bcl.hal.io.links;

import static java.util.Objects.requireNonNull;

import dev.bcl.hal.io.modbus.client.Framing;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.hal.io.modbus.client.ModbusRequest;
import dev.bcl.hal.io.modbus.client.Span;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.hal.io.serial.WireSpec;
import dev.bcl.hal.io.serial.WiredPorts;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialSettings;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A Modbus/TCP connection or an RTU bus, with the units on it. */
final class ModbusLink extends Link {
    private static final List<String> KEYS = List.of("unit", "poll", "timeout", "write");
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(1);

    private final String address;
    private final ModbusClient client;
    private final Runnable closer;
    private final int unit;
    private final int minUnit;
    private final Duration period;
    private final boolean multiple;
    private final Map<Integer, ModbusUnit> units = new TreeMap<>();
    private final Map<Outlet, ModbusUnit> owners = new HashMap<>();

    private ModbusLink(Fields fields, String address, ModbusClient client, Runnable closer) {
        super(fields.name());
        this.address = address;
        this.client = client;
        this.closer = closer;
        // On a bus, unit 0 is a broadcast that nobody answers.
        minUnit = fields.has("modbus-rtu") ? 1 : 0;
        unit = fields.integer("unit", minUnit, 0xFF, 1);
        period = fields.duration("poll", Duration.ofMillis(100));
        multiple =
                fields.choice("write", List.of("single", "multiple"), "single").equals("multiple");
    }

    static ModbusLink tcp(Fields fields, Network network) {
        fields.allow(keys("modbus"));
        return remote(fields, HostPort.of(fields, "modbus", 502), Framing.TCP, network);
    }

    static ModbusLink rtu(Fields fields, Network network) {
        String port = fields.text("modbus-rtu");
        if (port.matches("[\\w.-]+:\\d+")) {
            fields.allow(keys("modbus-rtu"));
            return remote(fields, HostPort.of(fields, "modbus-rtu", 502), Framing.RTU, network);
        }
        fields.allow(keys("modbus-rtu", "baud", "parity", "stop-bits", "rs485"));
        if (!port.matches("(?i).*[/\\\\].*|com\\d+")) {
            throw fields.wrong("modbus-rtu takes a serial port such as /dev/ttyUSB0 or COM3, or HOST:PORT");
        }
        SerialSettings settings = new SerialSettings(
                fields.integer("baud", 300, 4_000_000, 19_200),
                fields.choice("parity", SerialSettings.Parity.EVEN),
                8,
                fields.integer("stop-bits", 1, 2, 1),
                fields.flag("rs485", false) ? SerialSettings.Flow.RS485 : SerialSettings.Flow.NONE);
        String device = port.startsWith(".")
                ? fields.path("modbus-rtu").toAbsolutePath().toString()
                : port;
        WiredPorts ports = new WiredPorts(Map.of(
                1,
                new WireSpec.Device(device)
                        .wire(network, InputStream.nullInputStream(), OutputStream.nullOutputStream())));
        return new ModbusLink(
                fields,
                port,
                ModbusClient.rtu(ports, 1, settings, fields.duration("timeout", DEFAULT_TIMEOUT)),
                ports::close);
    }

    private static ModbusLink remote(Fields fields, HostPort server, Framing framing, Network network) {
        Duration timeout = fields.duration("timeout", DEFAULT_TIMEOUT);
        return new ModbusLink(
                fields,
                server.toString(),
                ModbusClient.tcp(network, server.host(), server.port(), framing, timeout),
                network::close);
    }

    private static List<String> keys(String... own) {
        return Stream.concat(Stream.of(own), KEYS.stream()).toList();
    }

    @Override
    public void input(Fields fields, Inlet inlet) {
        ModbusPlace place = ModbusPlace.of(fields, unit, List.of());
        unit(fields).add(place, inlet);
    }

    @Override
    public void output(Fields fields, Outlet outlet) {
        ModbusPlace place = ModbusPlace.of(fields, unit, List.of("hold"));
        Span span = place.span();
        if (!span.table().isWritable()) {
            throw fields.wrong(span + " can only be read; use 'from', or a coil or register");
        }
        for (int i = 0; i < span.count(); i++) {
            claim(new Span(span.unit(), span.table(), span.address() + i, 1), fields, outlet);
        }
        unit(fields).add(place, outlet, fields.flag("hold", true));
        owners.put(outlet, unit(fields));
    }

    private ModbusUnit unit(Fields binding) {
        return units.computeIfAbsent(
                binding.integer("unit", minUnit, 0xFF, unit),
                number -> new ModbusUnit(this, health(address + ", unit " + number)));
    }

    ModbusClient client() {
        return client;
    }

    Duration period() {
        return period;
    }

    ModbusRequest write(Span span, int[] values) {
        return multiple ? ModbusRequest.writeMultiple(span, values) : ModbusRequest.write(span, values);
    }

    @Override
    Duration work() {
        long pause = NOTHING_DUE.toNanos();
        for (ModbusUnit each : units.values()) {
            writeChanges();
            if (!isEnding() && each.due() - System.nanoTime() <= 0) {
                each.step();
            }
        }
        for (ModbusUnit each : units.values()) {
            pause = Math.min(pause, each.due() - System.nanoTime());
        }
        return Duration.ofNanos(pause);
    }

    /** Writes only the changes that wait now, so that a flood of them leaves time for the inputs. */
    private void writeChanges() {
        for (int count = queue().size(); count > 0; count--) {
            OutputQueue.Change change = queue().next();
            if (change != null) {
                requireNonNull(owners.get(change.outlet())).write(change);
            }
        }
    }

    @Override
    boolean hasTried() {
        return units.values().stream().allMatch(ModbusUnit::hasTried);
    }

    @Override
    void finish() {
        writeChanges();
        units.values().forEach(ModbusUnit::finish);
        client.close();
        closer.run();
    }
}
