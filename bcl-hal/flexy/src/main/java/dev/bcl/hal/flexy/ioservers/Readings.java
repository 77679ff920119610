package dev.bcl.hal.flexy.ioservers;

import dev.bcl.hal.flexy.tags.Scale;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.machine.Machine;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Carries readings from the threads of an IO server to its tags. Only the latest reading of a tag waits, so a busy device builds no backlog. */
public final class Readings {
    /** The qualities other than {@link Tag#GOOD}, as OPC numbers them. */
    static final int BAD_SETUP = 0xFF04;

    public static final int REFUSED = 0xFF0C;
    public static final int NO_ANSWER = 0xFF18;
    public static final int OUT_OF_SERVICE = 0xFF1C;
    static final int NOT_READ_YET = 0xFF20;

    private record Reading(double raw, int quality, int writesDone) {}

    private final Machine machine;
    private final Tags tags;
    private final Predicate<PolledTag<?>> inUse;
    private Map<PolledTag<?>, Reading> waiting = new LinkedHashMap<>();
    private boolean posted;

    Readings(Machine machine, Tags tags, Predicate<PolledTag<?>> inUse) {
        this.machine = machine;
        this.tags = tags;
        this.inUse = inUse;
    }

    /** With control of the device: gives a tag a bad quality at once. It keeps its value. */
    public void markBad(Tag tag, int quality) {
        tags.update(tag, tag.value(), quality);
    }

    /** From the thread that reads the tag: notes a raw value for the next {@link #flush}. With a bad quality the value is ignored. */
    public synchronized void add(PolledTag<?> polled, double raw, int quality) {
        waiting.put(polled, new Reading(raw, quality, polled.writesDone));
    }

    /** Hands the readings so far to the device. */
    public void flush() {
        synchronized (this) {
            if (posted || waiting.isEmpty()) {
                return;
            }
            posted = true;
        }
        machine.post(this::apply);
    }

    private synchronized Map<PolledTag<?>, Reading> take() {
        Map<PolledTag<?>, Reading> taken = waiting;
        waiting = new LinkedHashMap<>();
        posted = false;
        return taken;
    }

    private void apply() {
        take().forEach((polled, reading) -> {
            Tag tag = polled.tag();
            if (!inUse.test(polled)) {
                return;
            }
            if (reading.quality != Tag.GOOD) {
                markBad(tag, reading.quality);
            } else if (reading.writesDone == polled.writesQueued) {
                tags.update(tag, Scale.valueFor(tag, polled.scale.apply(reading.raw)), Tag.GOOD);
            }
        });
    }
}
