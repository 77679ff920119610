package dev.bcl.hal.flexy.modbus;

import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.troubles.ErrorLog;
import dev.bcl.hal.io.modbus.ModbusRefusal;
import dev.bcl.hal.io.modbus.client.ExceptionReply;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.hal.io.modbus.client.Request;
import dev.bcl.hal.io.modbus.client.Span;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** The thread of one line. It reads its channels at their rates, and does the writes and requests in between. */
final class Poller {
    private static final int MAX_JOBS = 10_000;
    private static final Duration REST = Duration.ofMinutes(1);

    /** Something to do on the line. It deals with its own failure. */
    interface Job {
        void run(ModbusClient client);
    }

    /** The channels that one request reads. */
    private record Block(Span span, List<Channel> channels) {}

    /** The blocks of one rate. */
    private static final class Round {
        final Duration period;
        List<Block> blocks;
        long due = System.nanoTime();

        Round(Duration period, List<Block> blocks) {
            this.period = period;
            this.blocks = blocks;
        }
    }

    private final Line line;
    private final ModbusClient client;
    private final Readings readings;
    private final ErrorLog errorLog;
    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>(MAX_JOBS);
    private final AtomicReference<List<Channel>> planned = new AtomicReference<>();
    private final Thread thread = new Thread(this::run, "bcl-modbus");
    /** What has been reported, and has not worked since. */
    private final Set<Object> failing = new HashSet<>();

    private List<Round> rounds = List.of();
    private volatile boolean closed;

    Poller(Line line, ModbusClient client, Readings readings, ErrorLog errorLog) {
        this.line = line;
        this.client = client;
        this.readings = readings;
        this.errorLog = errorLog;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Replaces the channels. */
    void plan(List<Channel> channels) {
        if (planned.getAndSet(channels) == null) {
            submit(unused -> {});
        }
    }

    /** Says false if too many wait. */
    boolean submit(Job job) {
        return jobs.offer(job);
    }

    /** The jobs that wait then fail at once. */
    void close() {
        closed = true;
        client.close();
        thread.interrupt();
    }

    private void run() {
        try {
            while (!closed) {
                List<Channel> channels = planned.getAndSet(null);
                if (channels != null) {
                    rounds = rounds(channels);
                }
                long now = System.nanoTime();
                Round next = rounds.stream()
                        .min(Comparator.comparingLong(round -> round.due - now))
                        .orElse(null);
                if (next != null && next.due - now <= 0) {
                    poll(next);
                    continue;
                }
                Job job = jobs.poll(next == null ? REST.toNanos() : next.due - now, TimeUnit.NANOSECONDS);
                if (job != null) {
                    job.run(client);
                }
            }
        } catch (InterruptedException e) {
            // It is closed.
        }
        runJobs(MAX_JOBS);
    }

    private void runJobs(int most) {
        for (int left = Math.min(most, jobs.size()); left > 0; left--) {
            jobs.remove().run(client);
        }
    }

    private static List<Round> rounds(List<Channel> channels) {
        List<Round> rounds = new ArrayList<>();
        channels.stream()
                .collect(Collectors.groupingBy(channel -> channel.route.period()))
                .forEach((period, group) -> {
                    List<Block> blocks = new ArrayList<>();
                    Map<Span, List<Channel>> left = bySpan(group);
                    for (Span span : Span.merge(left.keySet())) {
                        List<Channel> inside = new ArrayList<>();
                        left.entrySet()
                                .removeIf(entry -> span.contains(entry.getKey()) && inside.addAll(entry.getValue()));
                        blocks.add(new Block(span, inside));
                    }
                    rounds.add(new Round(period, blocks));
                });
        return rounds;
    }

    private static Map<Span, List<Channel>> bySpan(List<Channel> channels) {
        return channels.stream().collect(Collectors.groupingBy(Channel::span, LinkedHashMap::new, Collectors.toList()));
    }

    /** A unit that is silent is asked once in a round, so that it costs the others one timeout. */
    private void poll(Round round) {
        Set<Integer> silent = new HashSet<>();
        Deque<Block> open = new ArrayDeque<>(round.blocks);
        List<Block> kept = new ArrayList<>();
        while (!open.isEmpty() && !closed) {
            Block block = open.remove();
            runJobs(silent.isEmpty() ? 16 : 1);
            int quality = silent.contains(block.span.unit()) ? Readings.NO_ANSWER : read(block);
            if (quality == Readings.BAD_SETUP) {
                // One wrong address must not spoil its neighbours, so they are read apart from now on.
                bySpan(block.channels).forEach((span, channels) -> open.add(new Block(span, channels)));
                continue;
            }
            if (quality == Readings.NO_ANSWER) {
                silent.add(block.span.unit());
            }
            if (quality != Tag.GOOD) {
                block.channels.forEach(channel -> readings.add(channel, 0, quality));
                readings.flush();
            }
            kept.add(block);
        }
        readings.flush();
        round.blocks = kept;
        round.due += round.period.toNanos();
        if (round.due - System.nanoTime() < 0) {
            round.due = System.nanoTime();
        }
    }

    /** Gives the quality, which is BAD_SETUP for a block that should be taken apart. */
    private int read(Block block) {
        int unit = block.span.unit();
        try {
            int[] words = client.send(Request.read(block.span));
            block.channels.forEach(
                    channel -> readings.add(channel, channel.route.location().decode(block.span, words), Tag.GOOD));
            failing.remove(block.span);
            if (failing.remove(unit)) {
                errorLog.trace("Modbus unit " + unit + " on " + line + " answers again");
            }
            return Tag.GOOD;
        } catch (ExceptionReply e) {
            boolean misaddressed = e.code() == ModbusRefusal.ILLEGAL_ADDRESS || e.code() == ModbusRefusal.ILLEGAL_VALUE;
            if (misaddressed
                    && block.channels.stream()
                            .anyMatch(channel -> !channel.span().equals(block.span))
                    && bySpan(block.channels).size() > 1) {
                return Readings.BAD_SETUP;
            }
            fail(block.span, "Modbus cannot read the " + block.span + " on " + line + ": " + e.getMessage());
            return Readings.REFUSED;
        } catch (IOException e) {
            fail(unit, "Modbus unit " + unit + " on " + line + ": " + e.getMessage());
            return Readings.NO_ANSWER;
        }
    }

    private void fail(Object what, String why) {
        if (failing.add(what) && !closed) {
            errorLog.report(why);
        }
    }
}
