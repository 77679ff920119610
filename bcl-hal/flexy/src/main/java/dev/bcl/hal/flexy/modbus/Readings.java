package dev.bcl.hal.flexy.modbus;

import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.machine.Machine;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Takes what pollers have read to the tags. Only a tag's latest reading waits, so a busy device builds no backlog. */
final class Readings {
    /** Qualities, as OPC numbers them. */
    static final int BAD_SETUP = 0xFF04;

    static final int REFUSED = 0xFF0C;
    static final int NO_ANSWER = 0xFF18;
    static final int OUT_OF_SERVICE = 0xFF1C;
    static final int NOT_READ_YET = 0xFF20;

    private record Reading(double raw, int quality, int writesDone) {}

    private final Machine machine;
    private final Tags tags;
    private final Predicate<Channel> inUse;
    private Map<Channel, Reading> waiting = new LinkedHashMap<>();
    private boolean posted;

    Readings(Machine machine, Tags tags, Predicate<Channel> inUse) {
        this.machine = machine;
        this.tags = tags;
        this.inUse = inUse;
    }

    synchronized void add(Channel channel, double raw, int quality) {
        waiting.put(channel, new Reading(raw, quality, channel.writesDone));
    }

    /** Hands the readings so far to the device. */
    void flush() {
        synchronized (this) {
            if (posted || waiting.isEmpty()) {
                return;
            }
            posted = true;
        }
        machine.post(this::apply);
    }

    private synchronized Map<Channel, Reading> take() {
        Map<Channel, Reading> taken = waiting;
        waiting = new LinkedHashMap<>();
        posted = false;
        return taken;
    }

    private void apply() {
        take().forEach((channel, reading) -> {
            Tag tag = channel.tag;
            if (!inUse.test(channel)) {
                return;
            }
            if (reading.quality != Tag.GOOD) {
                tags.update(tag, tag.value(), reading.quality);
            } else if (reading.writesDone == channel.writesAsked) {
                tags.update(tag, Scale.valueFor(tag, channel.route.scale().apply(reading.raw)), Tag.GOOD);
            }
        });
    }
}
