package dev.bcl.hal.io.links;

import static java.util.Objects.requireNonNull;

import dev.bcl.hal.io.modbus.client.ExceptionReply;
import dev.bcl.hal.io.modbus.client.Request;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One server on a Modbus link. It is lost and found by itself, so that a dead one does not take a bus down. */
final class ModbusUnit {
    /** How often the outputs are read back, which also shows a lost link that has no inputs. */
    private static final Duration READ_BACK = Duration.ofSeconds(1);

    private static final List<Integer> GATEWAY_FAILURES = List.of(10, 11);

    private record Input(ModbusPlace place, Inlet inlet, LogOnce logOnce) {}

    private static final class Output {
        final ModbusPlace place;
        final boolean held;

        /** Null if the last write failed. */
        int @Nullable [] written;

        Output(ModbusPlace place, boolean held) {
            this.place = place;
            this.held = held;
        }
    }

    private final ModbusLink link;
    private final Health health;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<Outlet, Output> outputs = new LinkedHashMap<>();
    private final Deque<Span> polls = new ArrayDeque<>();
    private final Deque<Span> checks = new ArrayDeque<>();

    /** Spans that the server refuses to read together with their neighbours. */
    private final Set<Span> apart = new HashSet<>();

    private long nextPoll = System.nanoTime();
    private long nextCheck = nextPoll;
    private boolean synced;
    private boolean failed;

    ModbusUnit(ModbusLink link, Health health) {
        this.link = link;
        this.health = health;
    }

    void add(ModbusPlace place, Inlet inlet) {
        inputs.add(new Input(place, inlet, new LogOnce(inlet::report)));
    }

    void add(ModbusPlace place, Outlet outlet, boolean held) {
        outputs.put(outlet, new Output(place, held));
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
                polls.addAll(plan(inputs.stream().map(Input::place)));
            }
            if (checks.isEmpty() && now - nextCheck >= 0) {
                nextCheck = now + READ_BACK.toNanos();
                checks.addAll(plan(outputs.values().stream().map(output -> output.place)));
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

    /** Writes a change, unless the unit is lost: it then gets the present values when it is found. */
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

    /** A last attempt, if the unit is lost. */
    void finish() {
        try {
            if (!synced) {
                sync();
            }
        } catch (IOException e) {
            // The link names each output that is left.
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

    private List<Span> plan(Stream<ModbusPlace> places) {
        List<Span> spans = places.map(ModbusPlace::span).distinct().toList();
        List<Span> plan =
                Span.merge(spans.stream().filter(span -> !apart.contains(span)).toList());
        spans.stream().filter(apart::contains).forEach(plan::add);
        return plan;
    }

    private void poll(Span span) throws IOException {
        List<Input> within = inputs.stream()
                .filter(input -> apart.contains(input.place.span())
                        ? span.equals(input.place.span())
                        : span.contains(input.place.span()))
                .toList();
        try {
            int[] values = ask(Request.read(span));
            for (Input input : within) {
                input.logOnce.settle();
                input.inlet.deliver(input.place.decode(span, values), true);
            }
        } catch (ExceptionReply refusal) {
            for (Input input : within) {
                if (input.place.span().equals(span)) {
                    input.logOnce.raise(refused("read", span, refusal));
                    input.inlet.lost();
                } else if (apart.add(input.place.span())) {
                    polls.add(input.place.span());
                }
            }
        }
    }

    /** A module that restarts between two requests has lost its outputs, and nothing else would show it. */
    private void check(Span span) throws IOException {
        int[] values;
        try {
            values = ask(Request.read(span));
        } catch (ExceptionReply refusal) {
            values = null;
        }
        Set<Outlet> wrong = new HashSet<>();
        for (Map.Entry<Outlet, Output> entry : outputs.entrySet()) {
            Output output = entry.getValue();
            Span own = output.place.span();
            if (!span.contains(own)) {
                continue;
            }
            int start = own.address() - span.address();
            if (values == null) {
                apart.add(own);
            }
            if (output.written == null
                    || (values != null
                            && output.held
                            && !Arrays.equals(
                                    output.written, Arrays.copyOfRange(values, start, start + own.count())))) {
                wrong.add(entry.getKey());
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

    /** One garbled frame, or a connection that the server found idle, is not a lost link. */
    private int[] ask(Request request) throws IOException {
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

    private int[] askOnce(Request request) throws IOException {
        try {
            return link.client().send(request);
        } catch (ExceptionReply e) {
            throw GATEWAY_FAILURES.contains(e.code()) ? new IOException(e.getMessage(), e) : e;
        }
    }
}
