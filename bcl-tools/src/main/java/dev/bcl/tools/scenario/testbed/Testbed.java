package dev.bcl.tools.scenario.testbed;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.engine.run.DeviceFactory;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.steps.StepFailure;
import dev.bcl.hal.io.steps.StepText;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The running devices of a scenario, with their peers and what they have done lately. */
public final class Testbed {
    private static final int RECENT = 10;

    /** A change, kept as it came and put into words only if it is shown. */
    private record Event(long time, String device, String what, Object value) {}

    private final DeviceGroup group;
    private final Map<String, ScriptedPeer> peers;
    private final long limit;
    private final Map<String, UnreadOutput> outputs = new HashMap<>();
    private final Deque<Event> recent = new ArrayDeque<>();
    private final Deque<String> messages = new ArrayDeque<>();
    private final Set<Failure> excused = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable BooleanSupplier awaited;

    /** A testbed for a group that has no devices yet, and may run until {@code limit}. */
    public Testbed(DeviceGroup group, Map<String, ScriptedPeer> peers, long limit) {
        this.group = group;
        this.peers = peers;
        this.limit = limit;
        peers.values().forEach(peer -> peer.onReceive(this::recheck));
    }

    /** Builds a device and starts to follow it. */
    public void add(String name, DeviceFactory factory) {
        UnreadOutput output = new UnreadOutput();
        outputs.put(name, output);
        String prefix = name.isEmpty() ? "" : name + ".";
        Console console = new Console() {
            @Override
            public void print(String line) {
                output.add(line);
                keep(recent, new Event(group.device(name).time(), prefix, "output: ", line));
                recheck();
            }

            @Override
            public void report(String message) {
                keep(messages, name.isEmpty() ? message : name + ": " + message);
            }
        };
        group.add(name, factory, console, Terminal.system(), Optional.empty())
                .watch(null, (point, value, time) -> keep(recent, new Event(time, prefix, point, value)));
    }

    private static <T> void keep(Deque<T> latest, T item) {
        if (latest.size() == RECENT) {
            latest.remove();
        }
        latest.add(item);
    }

    public DeviceGroup group() {
        return group;
    }

    public Map<String, ScriptedPeer> peers() {
        return peers;
    }

    /** The device that a step is about. */
    public Controller device(StepText text) {
        return text.at(text.deviceNode(), () -> group.device(text.deviceName()));
    }

    /** Throws a {@link PointException} if there is no such device. */
    public UnreadOutput output(String device) {
        group.device(device);
        return requireNonNull(
                outputs.getOrDefault(device, outputs.values().iterator().next()));
    }

    /** Runs for a span of device time. */
    public void run(long span) {
        group.runUntil(deadline(span), false);
    }

    /**
     * Runs until a condition holds, for a span at most. It is tested at each {@link #recheck}, and besides at steps of a
     * millisecond or a hundredth of the time that has passed. Once it has held it is not tested again.
     */
    public boolean runUntil(BooleanSupplier condition, long span) {
        long start = group.time();
        boolean[] held = {false};
        BooleanSupplier latched = () -> held[0] = held[0] || condition.getAsBoolean();
        awaited = latched;
        try {
            while (!latched.getAsBoolean() && group.time() - start < span) {
                long passed = group.time() - start;
                run(Math.min(span - passed, Math.max(Machine.MILLISECOND, passed / 100)));
            }
        } finally {
            awaited = null;
        }
        return held[0];
    }

    /** With control of a device: tests now whether what a step waits for has come about. */
    public void recheck() {
        BooleanSupplier condition = awaited;
        // Among several devices the condition may look at any, so it waits until the round is over.
        if (condition != null && group.devices().size() == 1 && condition.getAsBoolean()) {
            group.device("").pause();
        }
    }

    private long deadline(long span) {
        long deadline = group.time() + span;
        if (deadline > Math.min(limit, Durations.MAX_NANOS)) {
            throw new StepFailure("this step runs past the scenario's limit of "
                    + Durations.show(Math.min(limit, Durations.MAX_NANOS)));
        }
        return deadline;
    }

    /** A step has expected the error that has ended a device's program. */
    public void excuse(Controller device) {
        device.failure().ifPresent(excused::add);
    }

    /** An error that has ended a program, and that no step has expected. */
    public Optional<Failure> unexcusedError() {
        return group.devices().values().stream()
                .flatMap(device -> device.failure().stream())
                .filter(failure -> !excused.contains(failure))
                .findFirst();
    }

    /** The lines that a failure shows below its message. */
    public List<String> circumstances() {
        List<String> lines = new ArrayList<>(List.of("device time: " + Durations.show(group.time())));
        lines.add(recent.isEmpty() ? "last changes: none" : "last changes:");
        recent.stream()
                .sorted(Comparator.comparingLong(Event::time))
                .forEach(event -> lines.add("  " + Durations.show(event.time) + " " + event.device + event.what
                        + (event.what.endsWith(" ") ? "" : "=") + Values.show(event.value)));
        lines.addAll(messages);
        return lines;
    }

    /** The latest run-time warnings and notices. */
    public List<String> messages() {
        return List.copyOf(messages);
    }
}
