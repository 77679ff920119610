package dev.bcl.runtime.machine;

import java.util.TreeSet;

/** The alarms of one device: by time, and for equal times in the order in which they were set. */
final class Agenda {
    private final TreeSet<Alarm> alarms = new TreeSet<>();
    private long added;
    private long next = Machine.FOREVER;

    Alarm add(long due, Runnable action) {
        Alarm alarm = new Alarm(this, due, added++, action);
        alarms.add(alarm);
        next = Math.min(next, due);
        return alarm;
    }

    void remove(Alarm alarm) {
        alarms.remove(alarm);
        next = alarms.isEmpty() ? Machine.FOREVER : alarms.first().due;
    }

    /** When the first alarm is due. */
    long next() {
        return next;
    }

    Alarm takeFirst() {
        Alarm first = alarms.first();
        remove(first);
        return first;
    }
}
