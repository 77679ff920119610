package dev.bcl.hal.flexy.tags;

import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.history.Journal;
import dev.bcl.hal.flexy.history.MemoryJournal;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Logs the values of tags: into the history, and into each tag's real-time log, which is in memory. */
public final class Recorder {
    private static final int MAX_RECENT = 86_400;

    /** The tags that are logged every so many seconds. */
    private final class LogInterval implements Runnable {
        final Set<Tag> historical = new LinkedHashSet<>();
        final Set<Tag> recent = new LinkedHashSet<>();
        final int seconds;
        long due = machine.now();
        Timer timer;

        LogInterval(int seconds) {
            this.seconds = seconds;
            this.timer = next();
        }

        private Timer next() {
            due += seconds * Machine.SECOND;
            return machine.at(due, this);
        }

        @Override
        public void run() {
            log(historical, clock.seconds(), false);
            recent.forEach(Recorder.this::logRecent);
            timer = next();
        }
    }

    private final Machine machine;
    private final DeviceClock clock;
    private final History history;
    private final Map<Integer, LogInterval> intervals = new HashMap<>();
    private final Map<Tag, Journal<History.Sample>> recent = new HashMap<>();

    public Recorder(Machine machine, DeviceClock clock, History history) {
        this.machine = machine;
        this.clock = clock;
        this.history = history;
    }

    /** Applies a tag's logging settings, or with {@code present} false stops logging the tag. */
    void configure(Tag tag, boolean present) {
        TagSetup setup = tag.setup();
        for (LogInterval interval : intervals.values()) {
            interval.historical.remove(tag);
            interval.recent.remove(tag);
        }
        if (present && tag.isLogged() && setup.whole(TagField.LOG_TIMER) > 0) {
            intervals
                    .computeIfAbsent(setup.whole(TagField.LOG_TIMER), LogInterval::new)
                    .historical
                    .add(tag);
        }
        int period = setup.whole(TagField.RECENT_TIMER);
        if (present && setup.isOn(TagField.RECENT_ENABLED) && period > 0 && tag.type() != TagType.STRING) {
            intervals.computeIfAbsent(period, LogInterval::new).recent.add(tag);
            recent.computeIfAbsent(
                    tag,
                    key -> new MemoryJournal<>(
                            Math.max(1, Math.min(MAX_RECENT, setup.whole(TagField.RECENT_WINDOW) / period))));
        } else {
            recent.remove(tag);
        }
        for (LogInterval interval : List.copyOf(intervals.values())) {
            if (interval.historical.isEmpty() && interval.recent.isEmpty()) {
                interval.timer.cancel();
                intervals.remove(interval.seconds);
            }
        }
    }

    /** Logs the first value of those tags that are logged without the script's help. */
    void begin(List<Tag> tags) {
        List<Tag> logged = new ArrayList<>();
        for (Tag tag : tags) {
            if (tag.isLogged() && (tag.logDeadBand >= 0 || tag.setup().whole(TagField.LOG_TIMER) > 0)) {
                logged.add(tag);
            }
        }
        log(logged, clock.seconds(), true);
    }

    void changed(Tag tag) {
        if (tag.logged == null || Math.abs(tag.number() - tag.logged.value()) > tag.logDeadBand) {
            log(List.of(tag), clock.seconds(), false);
        }
    }

    void log(Collection<Tag> tags, long time, boolean initial) {
        List<History.Sample> samples = new ArrayList<>(tags.size());
        for (Tag tag : tags) {
            tag.logged = sample(tag, time, initial);
            samples.add(tag.logged);
        }
        if (!samples.isEmpty()) {
            history.samples().add(samples);
        }
    }

    private void logRecent(Tag tag) {
        recent(tag).add(List.of(sample(tag, clock.seconds(), false)));
    }

    /** The two bits that an export shows of a quality are 3 if it is good. */
    private static History.Sample sample(Tag tag, long time, boolean initial) {
        return new History.Sample(time, tag.id(), tag.number(), initial, tag.quality() >> 6 & 3);
    }

    /** A tag's real-time log; an empty one if it has none. */
    public Journal<History.Sample> recent(Tag tag) {
        Journal<History.Sample> journal = recent.get(tag);
        return journal != null ? journal : new MemoryJournal<>(1);
    }
}
