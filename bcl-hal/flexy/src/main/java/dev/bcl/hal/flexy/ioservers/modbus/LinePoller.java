package dev.bcl.hal.flexy.ioservers.modbus;

import dev.bcl.hal.flexy.ioservers.PolledTag;
import dev.bcl.hal.flexy.ioservers.Readings;
import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.io.modbus.ModbusRefusal;
import dev.bcl.hal.io.modbus.client.ExceptionReply;
import dev.bcl.hal.io.modbus.client.ModbusClient;
import dev.bcl.hal.io.modbus.client.ModbusRequest;
import dev.bcl.hal.io.modbus.client.ReadPlanner;
import dev.bcl.hal.io.modbus.client.ReadPlanner.Read;
import dev.bcl.hal.io.modbus.client.Span;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** The thread of one line. It reads the tags on that line at their rates, and does the writes and IOSEND requests in between. */
final class LinePoller {
    private static final int MAX_JOBS = 10_000;
    private static final Duration IDLE_WAIT = Duration.ofMinutes(1);

    /** In place of a quality: a merged read was refused for its address, so its tags must be read one by one. */
    private static final int SEPARATE = -1;

    /** A write or a request on the line. It reports its own failure. */
    interface Job {
        void run(ModbusClient client);
    }

    /** The tags of one poll rate. */
    private static final class PollGroup {
        final ReadPlanner<PolledTag<ModbusLocation>> planner =
                new ReadPlanner<>(tag -> tag.location().address().span());
        final Duration period;
        List<Read<PolledTag<ModbusLocation>>> reads;
        long due = System.nanoTime();

        PollGroup(Duration period, List<PolledTag<ModbusLocation>> tags) {
            this.period = period;
            this.reads = planner.plan(tags);
        }
    }

    private final ModbusLine line;
    private final ModbusClient client;
    private final Readings readings;
    private final ErrorLog errorLog;
    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>(MAX_JOBS);
    private final AtomicReference<List<PolledTag<ModbusLocation>>> newTags = new AtomicReference<>();
    private final Thread thread = new Thread(this::run, "bcl-modbus");
    /** The spans and unit numbers whose failure has been reported, and that have not worked since. */
    private final Set<Object> failing = new HashSet<>();

    private List<PollGroup> groups = List.of();
    private volatile boolean closed;

    LinePoller(ModbusLine line, ModbusClient client, Readings readings, ErrorLog errorLog) {
        this.line = line;
        this.client = client;
        this.readings = readings;
        this.errorLog = errorLog;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Replaces the tags that are read. */
    void setTags(List<PolledTag<ModbusLocation>> tags) {
        if (newTags.getAndSet(tags) == null) {
            // An empty job wakes the thread.

            submit(unused -> {});
        }
    }

    /** Queues a job. Returns false if too many wait. */
    boolean submit(Job job) {
        return jobs.offer(job);
    }

    /** Ends the thread. The jobs that still wait fail at once. */
    void close() {
        closed = true;
        client.close();
        thread.interrupt();
    }

    private void run() {
        try {
            while (!closed) {
                List<PolledTag<ModbusLocation>> tags = newTags.getAndSet(null);
                if (tags != null) {
                    groups = groupByRate(tags);
                }
                long now = System.nanoTime();
                PollGroup next = groups.stream()
                        .min(Comparator.comparingLong(group -> group.due - now))
                        .orElse(null);
                if (next != null && next.due - now <= 0) {
                    poll(next);
                    continue;
                }
                Job job = jobs.poll(next == null ? IDLE_WAIT.toNanos() : next.due - now, TimeUnit.NANOSECONDS);
                if (job != null) {
                    job.run(client);
                }
            }
        } catch (InterruptedException e) {
            // close() has interrupted the wait.
        }
        runJobs(MAX_JOBS);
    }

    private void runJobs(int max) {
        for (int left = Math.min(max, jobs.size()); left > 0; left--) {
            jobs.remove().run(client);
        }
    }

    private static List<PollGroup> groupByRate(List<PolledTag<ModbusLocation>> tags) {
        List<PollGroup> groups = new ArrayList<>();
        tags.stream()
                .collect(Collectors.groupingBy(tag -> tag.location().period()))
                .forEach((period, members) -> groups.add(new PollGroup(period, members)));
        return groups;
    }

    /** Reads each tag of a group once. A unit that does not answer is asked only once, so it costs the others one timeout. */
    private void poll(PollGroup group) {
        Set<Integer> silent = new HashSet<>();
        Deque<Read<PolledTag<ModbusLocation>>> open = new ArrayDeque<>(group.reads);
        List<Read<PolledTag<ModbusLocation>>> kept = new ArrayList<>();
        while (!open.isEmpty() && !closed) {
            Read<PolledTag<ModbusLocation>> read = open.remove();
            runJobs(silent.isEmpty() ? 16 : 1);
            int quality = silent.contains(read.span().unit()) ? Readings.NO_ANSWER : send(read, group.planner);
            if (quality == SEPARATE) {
                open.addAll(group.planner.separate(read.items()));
                continue;
            }
            if (quality == Readings.NO_ANSWER) {
                silent.add(read.span().unit());
            }
            if (quality != Tag.GOOD) {
                read.items().forEach(tag -> readings.add(tag, 0, quality));
                readings.flush();
            }
            kept.add(read);
        }
        readings.flush();
        group.reads = kept;
        group.due += group.period.toNanos();
        if (group.due - System.nanoTime() < 0) {
            group.due = System.nanoTime();
        }
    }

    /** Returns the quality of the tags that were read, or {@link #SEPARATE}. */
    private int send(Read<PolledTag<ModbusLocation>> read, ReadPlanner<PolledTag<ModbusLocation>> planner) {
        Span span = read.span();
        try {
            int[] words = client.send(ModbusRequest.read(span));
            read.items()
                    .forEach(tag -> readings.add(tag, tag.location().address().decode(span, words), Tag.GOOD));
            failing.remove(span);
            if (failing.remove(span.unit())) {
                errorLog.trace("Modbus unit " + span.unit() + " on " + line + " answers again");
            }
            return Tag.GOOD;
        } catch (ExceptionReply e) {
            boolean misaddressed = e.code() == ModbusRefusal.ILLEGAL_ADDRESS || e.code() == ModbusRefusal.ILLEGAL_VALUE;
            if (misaddressed && planner.isMerged(read)) {
                return SEPARATE;
            }
            fail(span, "Modbus cannot read the " + span + " on " + line + ": " + e.getMessage());
            return Readings.REFUSED;
        } catch (IOException e) {
            fail(span.unit(), "Modbus unit " + span.unit() + " on " + line + ": " + e.getMessage());
            return Readings.NO_ANSWER;
        }
    }

    private void fail(Object what, String why) {
        if (failing.add(what) && !closed) {
            errorLog.report(why);
        }
    }
}
