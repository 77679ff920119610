package dev.bcl.hal.flexy.exports;

import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.history.Journal;
import dev.bcl.hal.flexy.settings.FieldBlocks;
import dev.bcl.hal.flexy.tags.Recorder;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The exports of what the device has recorded. */
final class LoggedTables {
    private static final String MARKS = "flexy-export-marks";

    private final DeviceClock clock;
    private final State state;
    private final History history;
    private final Recorder recorder;

    LoggedTables(DeviceClock clock, State state, History history, Recorder recorder) {
        this.clock = clock;
        this.state = state;
        this.history = history;
        this.recorder = recorder;
    }

    /**
     * The entries that a descriptor selects. {@code $ut} saves the number of the last entry and not its time, so that
     * {@code $stL} neither repeats nor loses an entry of the same second.
     */
    private final class Window {
        final Descriptor descriptor;
        final String key;
        final long after;
        final long from;
        final long to;
        long first = Long.MAX_VALUE;
        long last;

        Window(Descriptor descriptor) {
            this.descriptor = descriptor;
            key = (descriptor.data() + " " + descriptor.get("tn") + " " + descriptor.get("fl"))
                    .toUpperCase(Locale.ROOT);
            after = descriptor.continues()
                    ? Long.parseLong(FieldBlocks.read(state, MARKS).getOrDefault(key, "0"))
                    : 0;
            from = descriptor.time("st", clock.seconds(), Long.MIN_VALUE);
            to = descriptor.time("et", clock.seconds(), Long.MAX_VALUE);
        }

        <T extends Journal.Entry> void read(Journal<T> journal, Consumer<T> reader) {
            journal.read(after, from, to, (number, entry) -> {
                first = Math.min(first, number);
                last = number;
                reader.accept(entry);
            });
        }

        String finish(ExportTable table) {
            mark();
            return table.finish();
        }

        void mark() {
            if (descriptor.has("ut") && last > 0) {
                Map<String, String> marks = FieldBlocks.read(state, MARKS);
                marks.put(key, Long.toString(last));
                FieldBlocks.write(state, MARKS, marks);
            }
        }
    }

    String events(Descriptor descriptor, boolean html) {
        ExportTable table = new ExportTable(
                html, List.of("EventTimeInt", "EventTimeStr", "EventStr", "ThreadStr", "ThreadId", "Event"));
        Window window = new Window(descriptor);
        window.read(
                history.events(),
                event -> table.row(
                        ExportTable.unquoted(event.time()),
                        Dates.show(event.time()),
                        event.text(),
                        event.source(),
                        ExportTable.unquoted(0),
                        ExportTable.unquoted(event.code())));
        return window.finish(table);
    }

    String alarms(Descriptor descriptor, List<Tag> chosen, boolean html) {
        ExportTable table = new ExportTable(html, List.of("EventDate", "TagName", "Status", "UserAck", "Description"));
        Set<String> names = chosen.stream().map(Tag::name).collect(Collectors.toSet());
        Window window = new Window(descriptor);
        window.read(history.alarms(), change -> {
            if (names.contains(change.tag()) || !(descriptor.has("tn") || descriptor.has("fl"))) {
                table.row(
                        Dates.show(change.time()), change.tag(), change.status(), change.user(), change.description());
            }
        });
        return window.finish(table);
    }

    String samples(Descriptor descriptor, List<Tag> chosen, boolean html) {
        int first = descriptor.get("tn").isEmpty() ? 0 : 1;
        ExportTable table = new ExportTable(
                html,
                List.of("TagId", "TimeInt", "TimeStr", "IsInitValue", "Value", "IQuality")
                        .subList(first, 6));
        Map<Integer, Integer> places = places(chosen);
        Window window = new Window(descriptor);
        window.read(history.samples(), sample -> {
            Integer place = places.get(sample.tag());
            if (place != null) {
                Object[] cells = {
                    ExportTable.unquoted(sample.tag()),
                    ExportTable.unquoted(sample.time()),
                    Dates.show(sample.time()),
                    ExportTable.unquoted(sample.initial() ? 1 : 0),
                    value(chosen.get(place), sample),
                    ExportTable.unquoted(sample.quality())
                };
                table.row(Arrays.copyOfRange(cells, first, cells.length));
            }
        });
        return window.finish(table);
    }

    /** The samples of HL or RL themselves. */
    List<History.Sample> series(Descriptor descriptor, List<Tag> chosen) {
        Map<Integer, Integer> places = places(chosen);
        List<History.Sample> samples = new ArrayList<>();
        Window window = new Window(descriptor);
        for (Journal<History.Sample> journal : descriptor.data().equals("HL")
                ? List.of(history.samples())
                : chosen.stream().map(recorder::recent).toList()) {
            window.read(journal, sample -> {
                if (places.containsKey(sample.tag())) {
                    samples.add(sample);
                }
            });
        }
        window.mark();
        return samples;
    }

    String recent(Descriptor descriptor, List<Tag> chosen, boolean html) {
        if (descriptor.get("tn").isEmpty()) {
            throw Errors.invalid("$dtRL needs a tag in $tn");
        }
        ExportTable table = new ExportTable(html, List.of("TimeInt", "TimeStr", "Value"));
        Window window = new Window(descriptor);
        for (Tag tag : chosen) {
            window.read(
                    recorder.recent(tag),
                    sample -> table.row(
                            ExportTable.unquoted(sample.time()), Dates.show(sample.time()), value(tag, sample)));
        }
        return window.finish(table);
    }

    /** A row for each time at which something was logged, or for each interval, with each tag's latest value. */
    String byTime(Descriptor descriptor, List<Tag> chosen, boolean html) {
        List<Tag> logged = chosen.stream().filter(Tag::isLogged).toList();
        Map<Integer, Integer> places = places(logged);
        Window window = new Window(descriptor);
        List<History.Sample> samples = new ArrayList<>();
        window.read(history.samples(), sample -> {
            if (places.containsKey(sample.tag())) {
                samples.add(sample);
            }
        });
        samples.sort(Comparator.comparingLong(History.Sample::time));
        ExportTable table = new ExportTable(
                html,
                Stream.concat(Stream.of("TimeInt", "TimeStr"), logged.stream().map(Tag::name))
                        .toList());
        Object[] cells = new Object[logged.size() + 2];
        Map<Integer, History.Sample> earlier = earlier(logged, samples, window);
        for (int i = 0; i < logged.size(); i++) {
            History.Sample sample = earlier.get(logged.get(i).id());
            cells[i + 2] = sample == null ? new ExportTable.Unquoted("") : value(logged.get(i), sample);
        }
        int interval = descriptor.get("in").isEmpty()
                ? 0
                : Errors.within(Any.integer(descriptor.get("in")), 0, Integer.MAX_VALUE, "$in");
        long end = Math.min(
                window.to,
                Math.max(
                        clock.seconds(),
                        samples.isEmpty() ? 0 : samples.get(samples.size() - 1).time()));
        long time = interval > 0 && window.from != Long.MIN_VALUE
                ? window.from
                : samples.isEmpty() ? Long.MAX_VALUE : samples.get(0).time();
        if (interval > 0 && time <= end) {
            // Every row has at least its date, so one that is far too long need not be written first.
            ExportTable.checkSize((end - time) / interval * (Dates.show(time).length() + cells.length + 4));
        }
        for (int next = 0; time <= end; ) {
            for (; next < samples.size() && samples.get(next).time() <= time; next++) {
                int place = Objects.requireNonNull(places.get(samples.get(next).tag()));
                cells[place + 2] = value(logged.get(place), samples.get(next));
            }
            cells[0] = ExportTable.unquoted(time);
            cells[1] = Dates.show(time);
            table.row(cells);
            time = interval > 0
                    ? time + interval
                    : next < samples.size() ? samples.get(next).time() : Long.MAX_VALUE;
        }
        return window.finish(table);
    }

    /**
     * By tag id, the last sample before the window. The history is searched only for tags that were logged after that
     * sample.
     */
    private Map<Integer, History.Sample> earlier(List<Tag> tags, List<History.Sample> inside, Window window) {
        Map<Integer, History.Sample> earlier = new HashMap<>();
        Set<Integer> missing = inside.stream().map(History.Sample::tag).collect(Collectors.toCollection(HashSet::new));
        for (Tag tag : tags) {
            History.Sample last = tag.lastLogged().orElse(null);
            if (last != null && last.time() > window.to) {
                missing.add(tag.id());
            } else if (last != null && !missing.contains(tag.id())) {
                earlier.put(tag.id(), last);
            }
        }
        history.samples().readBack(window.first, sample -> {
            if (sample.time() <= window.to && missing.remove(sample.tag())) {
                earlier.put(sample.tag(), sample);
            }
            return !missing.isEmpty();
        });
        return earlier;
    }

    private static Map<Integer, Integer> places(List<Tag> tags) {
        Map<Integer, Integer> places = new HashMap<>();
        tags.forEach(tag -> places.put(tag.id(), places.size()));
        return places;
    }

    private static ExportTable.Unquoted value(Tag tag, History.Sample sample) {
        return new ExportTable.Unquoted(tag.type().showNumber(sample.value()));
    }
}
