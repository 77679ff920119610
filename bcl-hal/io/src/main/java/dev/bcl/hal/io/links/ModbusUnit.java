package dev.bcl.hal.io.links;

import static java.util.Objects.requireNonNull;

import dev.bcl.hal.io.modbus.client.ExceptionReply;
import dev.bcl.hal.io.modbus.client.ModbusRequest;
import dev.bcl.hal.io.modbus.client.ReadPlanner;
import dev.bcl.hal.io.modbus.client.ReadPlanner.Read;
import dev.bcl.hal.io.modbus.client.Span;
import dev.bcl.hal.io.network.blocking.BlockingStream;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One unit on a Modbus link. Each unit is lost and reconnected separately, so that a dead one does not take a bus down.
 */
final class ModbusUnit {
    /** How often the outputs are read back, which also shows a lost link that has no inputs. */
    private static final Duration READ_BACK = Duration.ofSeconds(1);

    private static final List<Integer> GATEWAY_FAILURES = List.of(10, 11);

    private interface Bound {
        ModbusPlace place();
    }

    private record Input(ModbusPlace place, Inlet inlet, LogOnce logOnce) implements Bound {}

    private static final class Output implements Bound {
        final Outlet outlet;
        final ModbusPlace place;
        final boolean held;

        /** Null if the last write failed. */
        int @Nullable [] written;

        Output(Outlet outlet, ModbusPlace place, boolean held) {
            this.outlet = outlet;
            this.place = place;
            this.held = held;
        }

        @Override
        public ModbusPlace place() {
            return place;
        }
    }

    private final ModbusLink link;
    private final PeerHealth health;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<Outlet, Output> outputs = new LinkedHashMap<>();
    private final ReadPlanner<Bound> planner =
            new ReadPlanner<>(bound -> bound.place().span());

    /** What is left of the current round of polling the inputs. */
    private final Deque<Read<Input>> polls = new ArrayDeque<>();

    /** What is left of the current round of reading the outputs back. */
    private final Deque<Read<Output>> checks = new ArrayDeque<>();

    private long nextPoll = System.nanoTime();
    private long nextCheck = nextPoll;
    private boolean synced;
    private boolean failed;

    ModbusUnit(ModbusLink link, PeerHealth health) {
        this.link = link;
        this.health = health;
    }

    void add(ModbusPlace place, Inlet inlet) {
        inputs.add(new Input(place, inlet, new LogOnce(inlet::report)));
    }

    void add(ModbusPlace place, Outlet outlet, boolean held) {
        outputs.put(outlet, new Output(outlet, place, held));
    }

    /** When {@link #step} has something to do, by {@link System#nanoTime}. */
    long due() {
        if (!polls.isEmpty() || !checks.isEmpty()) {
            return System.nanoTime();
        }
        return synced && (inputs.isEmpty() || nextCheck - nextPoll < 0) ? nextCheck : nextPoll;
    }

    /** Whether it has read all inputs once, or failed to. */
    boolean hasTried() {
        return failed || health.isUp();
    }

    /** Reads one span, so that an output that changes never waits for a whole round. */
    void step() {
        try {
            if (!synced) {
                sync();
            }
            long now = System.nanoTime();
            if (polls.isEmpty() && now - nextPoll >= 0) {
                nextPoll = Math.max(nextPoll + link.period().toNanos() - now, 0) + now;
                polls.addAll(planner.plan(inputs));
            }
            if (checks.isEmpty() && now - nextCheck >= 0) {
                nextCheck = now + READ_BACK.toNanos();
                checks.addAll(planner.plan(outputs.values()));
            }
            if (!checks.isEmpty() && (health.isUp() || polls.isEmpty())) {
                check(checks.remove());
            } else if (!polls.isEmpty()) {
                poll(polls.remove());
            }
            if (polls.isEmpty()) {
                health.up();
            }
        } catch (IOException e) {
            lose(e);
        }
    }

    /** Writes a change, unless the unit is lost: it then gets the present values when it answers again. */
    void write(OutputQueue.Change change) {
        link.settled(change.outlet(), false);
        try {
            if (synced) {
                send(change);
            }
        } catch (IOException e) {
            lose(e);
        }
    }

    /** At the end: makes a last attempt to write the outputs, if the unit is lost. */
    void finish() {
        try {
            if (!synced) {
                sync();
            }
        } catch (IOException e) {
            // Link.awaitEnd reports each output that was not written.
        }
    }

    private void sync() throws IOException {
        outputs.keySet().forEach(outlet -> link.settled(outlet, false));
        for (OutputQueue.Change change : link.queue().present(outputs.keySet())) {
            send(change);
        }
        synced = true;
        nextPoll = System.nanoTime();
        nextCheck = nextPoll + READ_BACK.toNanos();
    }

    private void lose(IOException cause) {
        synced = false;
        failed = true;
        polls.clear();
        checks.clear();
        nextPoll = BlockingStream.deadline(health.down(cause.getMessage()));
        inputs.forEach(input -> input.inlet.lost());
    }

    private void poll(Read<Input> read) throws IOException {
        Span span = read.span();
        try {
            int[] values = ask(ModbusRequest.read(span));
            for (Input input : read.items()) {
                input.logOnce.settle();
                input.inlet.deliver(input.place.decode(span, values), true);
            }
        } catch (ExceptionReply refusal) {
            List<Input> merged = new ArrayList<>();
            for (Input input : read.items()) {
                if (input.place.span().equals(span)) {
                    input.logOnce.raise(refused("read", span, refusal));
                    input.inlet.lost();
                } else {
                    merged.add(input);
                }
            }
            polls.addAll(planner.separate(merged));
        }
    }

    /**
     * Reads outputs back, and writes again those that differ. A module that restarts between two requests has lost its
     * outputs, and nothing else would show that.
     */
    private void check(Read<Output> read) throws IOException {
        Span span = read.span();
        int[] values;
        try {
            values = ask(ModbusRequest.read(span));
        } catch (ExceptionReply refusal) {
            values = null;
            planner.separate(read.items());
        }
        Set<Outlet> wrong = new HashSet<>();
        for (Output output : read.items()) {
            Span own = output.place.span();
            int start = own.address() - span.address();

            if (output.written == null
                    || (values != null
                            && output.held
                            && !Arrays.equals(
                                    output.written, Arrays.copyOfRange(values, start, start + own.count())))) {
                wrong.add(output.outlet);
            }
        }
        for (OutputQueue.Change change : link.queue().unchanged(wrong)) {
            send(change);
        }
    }

    private void send(OutputQueue.Change change) throws IOException {
        Outlet outlet = change.outlet();
        Output output = requireNonNull(outputs.get(outlet));
        OptionalDouble number = outlet.number(change.value());
        output.written = null;
        if (number.isEmpty()) {
            return;
        }
        int[] values = output.place.encode(number.getAsDouble());
        try {
            ask(link.write(output.place.span(), values));
            output.written = values;
            outlet.logOnce().settle();
            link.settled(outlet, true);
        } catch (ExceptionReply refusal) {
            outlet.logOnce().raise(refused("write", output.place.span(), refusal));
        }
    }

    private String refused(String verb, Span span, ExceptionReply refusal) {
        return "link " + link.name() + " cannot " + verb + " " + span + ": " + refusal.getMessage();
    }

    /**
     * Sends a request, and repeats it once: one garbled frame, or a connection that the server closed as idle, is not a
     * lost link.
     */
    private int[] ask(ModbusRequest request) throws IOException {
        try {
            return askOnce(request);
        } catch (ExceptionReply e) {
            throw e;
        } catch (IOException e) {
            if (!health.isUp() || (link.isEnding() && e instanceof SocketTimeoutException)) {
                throw e;
            }
            return askOnce(request);
        }
    }

    private int[] askOnce(ModbusRequest request) throws IOException {
        try {
            return link.client().send(request);
        } catch (ExceptionReply e) {
            throw GATEWAY_FAILURES.contains(e.code()) ? new IOException(e.getMessage(), e) : e;
        }
    }
}
