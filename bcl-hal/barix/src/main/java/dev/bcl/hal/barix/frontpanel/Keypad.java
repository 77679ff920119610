package dev.bcl.hal.barix.frontpanel;

import dev.bcl.hal.barix.io.PeripheralPoint;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.strings.Buffer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Locale;
import java.util.Queue;

/** Handle -2: WRITE goes to the display, and READ takes the events of the keys, which are the points {@code key.N}. */
public final class Keypad implements Stream, PointSpace {
    /** Unconfirmed: the length of the queue. */
    private static final int MAX_QUEUED = 32;

    private static final int PRESSED = 0x80;
    private static final String PRESS = "press";

    private final Machine machine;
    private final Changes changes;
    private final Display display;
    private final Queue<Integer> events = new ArrayDeque<>();
    private final BitSet down = new BitSet();

    public Keypad(Machine machine, Changes changes, Display display) {
        this.machine = machine;
        this.changes = changes;
        this.display = display;
    }

    @Override
    public int mediaType() {
        return 0;
    }

    @Override
    public int size() {
        return display.size();
    }

    @Override
    public int write(Buffer data, int length) {
        if (display.size() == 0) {
            machine.reporter().notice("the device has no display; what is written to it is lost");
            return 0;
        }
        int count = Payload.count(data, length);
        display.write(Payload.bytes(data, count), count);
        return count;
    }

    /** Unconfirmed: an event has its low byte first, as MIDGET reads a word. */
    @Override
    public int read(Buffer into, int mode, String pattern) {
        if (mode != BINARY && mode != 0) {
            machine.waitFor(() -> !events.isEmpty(), Machine.FOREVER, false);
        }
        Integer event = events.poll();
        return event == null
                ? StreamReader.nothing(into, BINARY)
                : Payload.deliver(machine, "key event", new byte[] {event.byteValue(), (byte) (event >> 8)}, into);
    }

    @Override
    public int lastLength(int result) {
        machine.polled();
        return events.size();
    }

    @Override
    public String prefix() {
        return "key";
    }

    /** {@code key.N}, or {@code key.SOURCE.N} for an event source other than 0. */
    @Override
    public Point find(String name) {
        int dot = name.indexOf('.');
        int source = dot < 0 ? 0 : PeripheralPoint.number(prefix(), name.substring(0, dot), 0, 255);
        String group = source == 0 ? prefix() : "key." + source;
        int number = PeripheralPoint.number(group, name.substring(dot + 1), 0, PRESSED - 1);
        String point = group + "." + number;
        int key = source << 8 | number;
        return new PeripheralPoint(point, true, () -> down.get(key) ? 1 : 0, value -> action(point, value), action -> {
            move(point, key, !action.equals("0"));
            move(point, key, action.equals("1"));
        });
    }

    /** Forgets the events, and blanks the display. */
    public void reset() {
        events.clear();
        display.reset();
    }

    private static String action(String point, Object value) {
        return switch (value.toString().strip().toLowerCase(Locale.ROOT)) {
            case "1", "true" -> "1";
            case "0", "false" -> "0";
            case PRESS -> PRESS;
            default -> throw new PointException(point + " takes 1 (down), 0 (up) or press (both), not '" + value + "'");
        };
    }

    private void move(String point, int key, boolean pressed) {
        if (down.get(key) == pressed) {
            return;
        }
        down.set(key, pressed);
        changes.announce(point, pressed ? 1 : 0);
        if (events.size() < MAX_QUEUED) {
            events.add(pressed ? key | PRESSED : key);
            machine.wake();
        } else {
            machine.reporter()
                    .noticeOfDevice("a key event is lost, because " + MAX_QUEUED + " others have not been read");
        }
    }
}
