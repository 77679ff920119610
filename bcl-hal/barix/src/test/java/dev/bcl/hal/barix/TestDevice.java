package dev.bcl.hal.barix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.SharedRegistry;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.network.sim.SimNetwork;
import dev.bcl.hal.io.serial.SimWire;
import dev.bcl.hal.io.serial.WiredPorts;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.hal.io.state.MemoryState;
import dev.bcl.runtime.barix.events.Events;
import dev.bcl.runtime.barix.handles.Handles;
import dev.bcl.runtime.barix.handles.Transfers;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Runner;
import dev.bcl.runtime.machine.Timing;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.state.State;
import dev.bcl.runtime.strings.Buffer;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A Barix device at 192.168.0.2 on the virtual clock, with a simulated network, serial wires and state. */
final class TestDevice implements Console, Changes {
    static final String ADDRESS = "192.168.0.2";
    static final String PEER = "192.168.0.77";

    final SimNetwork network = new SimNetwork();
    final Network peer = network.attach(PEER);
    final SimWire serial1 = new SimWire();
    final SimWire serial2 = new SimWire();
    final List<String> output = new ArrayList<>();
    final List<String> reports = new ArrayList<>();
    final List<String> changes = new ArrayList<>();
    final Buffer text = new Buffer(256);
    final Machine machine;
    final Board board;
    final Handles handles;
    final Transfers transfers;
    final IoRegisters registers;
    final Events events;
    final StubProgram script;

    /** What a test can choose before the device is built. */
    static final class Builder {
        private final Target target;
        private String dialect = "bcl";
        private State state = new MemoryState();
        private final Map<String, byte[]> files = new HashMap<>();
        private final Map<String, List<String>> options = new HashMap<>();
        private boolean wired = true;
        private Optional<Network> live = Optional.empty();

        Builder(Target target) {
            this.target = target;
        }

        Builder of2004() {
            dialect = "bcl-2004";
            return this;
        }

        Builder state(State kept) {
            state = kept;
            return this;
        }

        Builder file(String path, String content) {
            files.put(path, bytes(content));
            return this;
        }

        Builder share(String name, Path folder) {
            options.put("share", List.of(name + "=" + folder));
            return this;
        }

        Builder syslog(String address) {
            options.put("syslog", List.of(address));
            return this;
        }

        Builder unwired() {
            wired = false;
            return this;
        }

        /** Puts the device on a real network and the real clock. */
        Builder live(Network network) {
            live = Optional.of(network);
            return this;
        }

        TestDevice build() {
            return new TestDevice(this);
        }
    }

    private TestDevice(Builder builder) {
        boolean live = builder.live.isPresent();
        Instant start = Instant.parse("2026-01-05T06:07:08Z");
        machine = new Machine(new Timing(!live, false, live, 200_000, start, ZoneId.of("Europe/Zurich")), this);
        SerialPorts ports = new WiredPorts(builder.wired ? Map.of(1, serial1, 2, serial2) : Map.of());
        Wiring wiring = new Wiring(
                builder.dialect,
                Set.of(builder.target.getClass().getAnnotation(TargetInfo.class).features()),
                builder.live.orElse(network.attach(ADDRESS)),
                ports,
                builder.state,
                FileSources.of(builder.files),
                false,
                new FixedOptions(builder.options),
                new SharedRegistry());
        board = builder.target.build(machine, wiring, this);
        handles = library(Handles.class);
        transfers = library(Transfers.class);
        registers = library(IoRegisters.class);
        events = library(Events.class);
        Instance instance = new ProgramClass(StubProgram.class).instantiate(machine, this::library);
        script = (StubProgram) instance.code();
        machine.load(instance);
    }

    static Builder barionet() {
        return new Builder(new Barionet());
    }

    static Builder audio() {
        return new Builder(new AudioDevice());
    }

    static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    static String string(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    static Endpoint endpoint(String address, int port) {
        return new Endpoint(Ipv4.parse(address).orElseThrow(), port);
    }

    <T> T library(Class<T> type) {
        return board.part(type).orElseThrow();
    }

    /** Runs a program to its end. The handlers are its entry points from 1 on. What it throws is thrown here. */
    void run(Runnable main, Runnable... handlers) {
        List<Runnable> entries = new ArrayList<>(List.of(handlers));
        entries.add(0, main);
        script.entries = entries.toArray(new Runnable[0]);
        Runner runner = new Runner(machine, "test", board::run);
        try {
            runner.runUntil(Machine.FOREVER, true);
            assertThat(runner.dormant()).as("the program waits for ever").isFalse();
        } finally {
            runner.stop();
        }
    }

    /** Runs as many tokens as take this long, then reaches a safepoint. */
    void work(int millis) {
        machine.fuel = machine.safepoint(machine.fuel - 5 * millis, machine.depth, 0);
    }

    /** Schedules an action from outside the program. */
    void after(int millis, Runnable action) {
        machine.at(machine.now() + millis * Machine.MILLISECOND, action);
    }

    long millis() {
        return machine.now() / Machine.MILLISECOND;
    }

    Point point(String name) {
        for (PointSpace space : board.points()) {
            if (name.startsWith(space.prefix() + ".")) {
                return space.find(name.substring(space.prefix().length() + 1));
            }
        }
        throw new AssertionError("no points like " + name);
    }

    void set(String name, Object value) {
        point(name).set(point(name).accept(value));
    }

    Object get(String name) {
        return point(name).get();
    }

    /** READ into {@link #text}, as {@code LASTLEN:text}. */
    String read(int handle) {
        transfers.read(handle, text);
        return outcome(handle);
    }

    String read(int handle, int mode) {
        transfers.read(handle, text, mode);
        return outcome(handle);
    }

    String read(int handle, int mode, String pattern) {
        transfers.read(handle, text, mode, pattern);
        return outcome(handle);
    }

    /** The vendor's number of the error that an action raises. */
    int errorOf(Runnable action) {
        try {
            action.run();
        } catch (Fault fault) {
            return fault.number(machine.loaded().orElseThrow().type().info());
        }
        throw new AssertionError("no error was raised");
    }

    String reported() {
        return String.join("\n", reports);
    }

    @Override
    public void print(String line) {
        output.add(line);
    }

    @Override
    public void report(String message) {
        reports.add(message);
    }

    @Override
    public boolean wanted() {
        return true;
    }

    @Override
    public void announce(String point, Object value) {
        changes.add(machine.stamp() / Machine.MILLISECOND + " " + point + "=" + value);
    }

    private String outcome(int handle) {
        return handles.lastLength(handle) + ":" + text.text();
    }
}
