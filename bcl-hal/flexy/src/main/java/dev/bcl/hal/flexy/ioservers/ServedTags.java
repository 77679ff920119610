package dev.bcl.hal.flexy.ioservers;

import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.tags.Scale;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.values.Errors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One IO server with the tags that it reads. */
final class ServedTags<A> {
    final IoServer<A> server;
    final ErrorLog errorLog;
    private final String name;
    private final Tags tags;
    private final Readings readings;
    private final boolean realNetwork;
    private Map<Tag, PolledTag<A>> polled = new LinkedHashMap<>();

    ServedTags(String name, IoServer<A> server, Tags tags, Readings readings, ErrorLog errorLog, boolean realNetwork) {
        this.name = name;
        this.server = server;
        this.tags = tags;
        this.readings = readings;
        this.errorLog = errorLog;
        this.realNetwork = realNetwork;
    }

    /** Gives the server its settings: {@code IOSrvData2} if {@code IOSrv2} holds its name. */
    void configure(SettingFields system) {
        for (int i = 0; i < SettingFields.IO_SERVER_SLOTS; i++) {
            if (system.get("IOSrv" + i).strip().equalsIgnoreCase(name)) {
                server.configure(SettingFields.parsePairs(system.get("IOSrvData" + i)));
                return;
            }
        }
        server.configure(new SettingFields());
    }

    /** Gives the server its tags as they are set up now. A tag whose location and scale are unchanged keeps its quality. */
    void refresh() {
        Map<Tag, PolledTag<A>> before = polled;
        polled = new LinkedHashMap<>();
        for (Tag tag : tags.all()) {
            A location = locate(tag).orElse(null);
            if (location == null) {
                continue;
            }
            Scale scale = Scale.of(tag.setup(), TagField.COEFFICIENT, TagField.OFFSET);
            PolledTag<A> current = before.get(tag);
            if (current == null || !current.location().equals(location) || !current.scale.equals(scale)) {
                current = new PolledTag<>(tag, location, scale);
                readings.markBad(tag, Readings.NOT_READ_YET);
            }
            polled.put(tag, current);
        }
        for (Tag tag : before.keySet()) {
            if (tag.isMemory()) {
                tags.update(tag, tag.value(), Tag.GOOD);
            }
        }
        server.poll(List.copyOf(polled.values()));
    }

    /** A new tag must have its bad quality before its alarm is first checked, which is before the next refresh. */
    void added(Tag tag) {
        if (locate(tag).isPresent()) {
            readings.markBad(tag, Readings.NOT_READ_YET);
        }
    }

    private Optional<A> locate(Tag tag) {
        try {
            return tag.setup().text(TagField.SERVER).equalsIgnoreCase(name) ? server.locate(tag) : Optional.empty();
        } catch (IllegalArgumentException e) {
            if (realNetwork && tag.quality() != Readings.BAD_SETUP) {
                errorLog.report("the tag " + tag.name() + " cannot be polled at "
                        + Errors.quote(tag.setup().text(TagField.ADDRESS)) + ": " + e.getMessage());
                readings.markBad(tag, Readings.BAD_SETUP);
            }
            return Optional.empty();
        }
    }

    boolean isPolling() {
        return server.polls() && !polled.isEmpty();
    }

    /** Whether a reading that was taken for this still belongs in its tag. */
    boolean isCurrent(PolledTag<?> tag) {
        return tag.equals(polled.get(tag.tag()));
    }

    void checkWritable(Tag tag) {
        PolledTag<A> target = polled.get(tag);
        if (target != null) {
            server.checkWritable(target);
        }
    }

    void write(Tag tag) {
        PolledTag<A> target = polled.get(tag);
        if (target != null && server.write(target, target.scale.undo(tag.number()))) {
            target.writesQueued++;
        }
    }

    void stop() {
        polled = new LinkedHashMap<>();
        server.stop();
    }
}
