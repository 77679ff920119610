package dev.bcl.tools.panel.recording;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.tools.debug.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What has been done to a device since it was powered on, and how it answered. Times are device nanoseconds. */
public final class Recording {
    private static final int MAX_EVENTS = 2000;

    /** Between two actions, only the first few responses of a kind are kept: a lamp may blink for hours. */
    private static final int MAX_PER_KIND = 4;

    private static final int MAX_SIGNS = 40;
    private static final int MAX_TEXT_LENGTH = 200;
    private static final String OUTPUT = "output";

    /** What an event means for the order of steps. */
    enum Kind {
        ACTION,
        /** Something that the device did, which a step can wait for. */
        RESPONSE,
        /** The user told the debugger where to stop next. */
        ARMED,
        STOP
    }

    /** A step, about a point or stream. */
    record Event(Kind kind, long time, String subject, String step) {}

    final long start;
    final Instant date;
    final List<Event> events = new ArrayList<>();
    final Set<Integer> serialPorts = new TreeSet<>();

    /** Whether anything was changed while the program was stopped. Only then do the stops matter. */
    boolean stopsMatter;

    /** When each output changed last. */
    private final Map<String, Long> changed = new LinkedHashMap<>();

    /** Outputs that kept changing before the user did anything, such as a blinking lamp. They respond to no action. */
    private final Set<String> freeRunning = new HashSet<>();

    private final Set<String> edited = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private long lastAction;
    private int responses;
    private String arriving = "";

    /** A recording that starts at a device time and date. */
    public Recording(long start, Instant date) {
        this.start = start;
        this.date = date;
        lastAction = start;
    }

    /** Whether it has stopped taking events. */
    public boolean isFull() {
        return events.size() >= MAX_EVENTS;
    }

    public void set(long time, String point, Object value, boolean stopped) {
        stopsMatter |= stopped;
        if (point.startsWith("var.")) {
            edited.add(point);
        }
        act(Kind.ACTION, time, "set: " + Yaml.pair(point, value));
    }

    public void sent(long time, int port, String bytes) {
        serialPorts.add(port);
        act(Kind.ACTION, time, "send: " + Yaml.pair(peer(port), bytes));
    }

    /** A step without a value, such as {@code power-cycle}. */
    public void did(long time, String step) {
        act(Kind.ACTION, time, step);
    }

    public void armed(long time) {
        act(Kind.ARMED, time, "");
    }

    public void stopped(long time, Place place) {
        act(Kind.STOP, time, "run-to: " + Yaml.scalar(place));
    }

    private void act(Kind kind, long time, String step) {
        if (!isFull()) {
            events.add(new Event(kind, time, "", step));
            counts.clear();
            responses = 0;
            lastAction = time;
        }
    }

    public void changed(long time, String point, Object value) {
        changed.put(point, time);
        String step = "expect: " + Yaml.pair(point, value);
        boolean echo =
                !events.isEmpty() && events.get(events.size() - 1).step.equals("set: " + Yaml.pair(point, value));
        if (lastAction == start && !wants(point)) {
            freeRunning.add(point);
        }
        if (!echo && wants(point) && !freeRunning.contains(point)) {
            response(time, point, point, step);
        }
    }

    public void printed(long time, String line) {
        if (!line.isBlank() && wants(OUTPUT)) {
            response(time, "", OUTPUT, "expect-output: " + Yaml.scalar(start(line.strip())));
        }
    }

    /** Bytes that the device writes in a row make one step. */
    public void received(long time, int port, String bytes) {
        boolean goesOn = !events.isEmpty()
                && events.get(events.size() - 1).step.equals(expectData(port, arriving))
                && responses > 0;
        if (goesOn && !arriving.endsWith("\n") && arriving.length() < MAX_TEXT_LENGTH) {
            arriving = start(arriving + bytes);
            events.set(events.size() - 1, new Event(Kind.RESPONSE, time, "", expectData(port, arriving)));
        } else if (wants(peer(port))) {
            serialPorts.add(port);
            arriving = start(bytes);
            response(time, "", peer(port), expectData(port, arriving));
        }
    }

    public void failed(long time, String message) {
        if (!isFull()) {
            events.add(new Event(Kind.RESPONSE, time, "", "expect-error: " + Yaml.scalar(message)));
        }
    }

    private static String expectData(int port, String bytes) {
        return "expect-data: " + Yaml.pair(peer(port), bytes);
    }

    static String peer(int port) {
        return "serial" + port;
    }

    private static String start(String text) {
        return text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH));
    }

    private boolean wants(String kind) {
        return !isFull() && responses < MAX_SIGNS && counts.getOrDefault(kind, 0) < MAX_PER_KIND;
    }

    private void response(long time, String point, String kind, String step) {
        counts.merge(kind, 1, Integer::sum);
        responses++;
        events.add(new Event(Kind.RESPONSE, time, point, step));
    }

    /** The points worth checking at the end: the outputs that have come to rest, and the variables that were edited. */
    public List<String> settled(long now) {
        long since = now - Math.min(10 * Machine.SECOND, (now - lastAction) / 2);
        List<String> points = new ArrayList<>(edited);
        changed.forEach((point, time) -> {
            if (time <= since || (wants(point) && !freeRunning.contains(point))) {
                points.add(point);
            }
        });
        return isFull() ? List.of() : points;
    }
}
