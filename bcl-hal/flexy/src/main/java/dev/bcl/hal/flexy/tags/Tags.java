package dev.bcl.hal.flexy.tags;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.text.Spelling;
import dev.bcl.hal.flexy.settings.Configuration;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Dates;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tags of one device, by name, id and index. */
public final class Tags {
    public static final int MAX_TAGS = 10_000;

    private static final long UNSTAMPED = -1;
    private static final int MAX_STRING_LENGTH = 1 << 16;

    /** Is told of writes and of changes to the tag list, as the IO servers must be. */
    public interface Listener {
        /** Before a write to a tag that is not a memory tag: raises an error if it could not be passed on. */
        default void checkWritable(Tag tag) {}

        /** The script has written to a tag that is not a memory tag, perhaps with the value that it had. */
        void written(Tag tag);

        /** A tag is new, and its alarm is about to be checked for the first time. */
        default void added(Tag tag) {}

        /** A tag has been added, set up anew or deleted, or the device has started. */
        void configured();
    }

    private final Machine machine;
    private final boolean virtual;
    private final DeviceClock clock;
    private final Changes changes;
    private final Alarms alarms;
    private final Recorder recorder;
    private final RetentiveValues retentiveValues;
    private final List<Tag> list = new ArrayList<>();
    /** By name as it is spelt, and in upper case. */
    private final Map<String, Tag> byName = new HashMap<>();

    private final Map<Integer, Tag> byId = new HashMap<>();
    private final List<Listener> listeners = new ArrayList<>();
    private final List<Tag> unstamped = new ArrayList<>();
    private boolean listed;
    private boolean running;
    private boolean implicitTagsReported;
    private int lastId;
    /** Counts deletions and restarts, after which a tag that was looked up may be gone. */
    int generation;

    public Tags(Machine machine, DeviceClock clock, State state, Changes changes, Alarms alarms, Recorder recorder) {
        this.machine = machine;
        this.virtual = machine.timing().virtual();
        this.clock = clock;
        this.changes = changes;
        this.alarms = alarms;
        this.recorder = recorder;
        this.retentiveValues = new RetentiveValues(state);
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    /** Creates the tags of a configuration. A tag of an IO server keeps its value through a restart. */
    public void boot(Configuration configuration) {
        Map<String, Tag> before = new HashMap<>(byName);
        running = false;
        generation++;
        for (Tag tag : List.copyOf(list)) {
            delete(tag);
        }
        retentiveValues.boot();
        listed = configuration.listed();
        lastId = 0;
        for (TagSetup setup : configuration.tags()) {
            lastId = Math.max(lastId, setup.whole(TagField.ID));
        }
        for (TagSetup setup : configuration.tags()) {
            Tag tag = add(setup);
            Tag old = before.get(tag.name());
            if (old != null && !tag.isMemory() && old.type() == tag.type()) {
                tag.value = old.value;
            } else if (!setup.text(TagField.VALUE).isEmpty()) {
                tag.value = tag.type().convert(setup.text(TagField.VALUE));
            }
            retentiveValues.restore(tag);
        }
    }

    /** Starts alarms and logging, with the values that the tags have by now. */
    public void start() {
        running = true;
        for (Tag tag : list) {
            tag.modified = false;
            recorder.configure(tag, true);
            alarms.check(tag);
        }
        recorder.begin(list);
        notifyConfigured();
    }

    private void notifyConfigured() {
        for (Listener listener : listeners) {
            listener.configured();
        }
    }

    /** Whether the device has a tag list. Without one, a tag is made when it is first named. */
    public boolean isListed() {
        return listed;
    }

    public List<Tag> all() {
        return Collections.unmodifiableList(list);
    }

    public int count() {
        return list.size();
    }

    /** By name in any letter case; null if there is none. */
    public @Nullable Tag named(String name) {
        Tag tag = byName.get(name);
        return tag != null ? tag : byName.get(name.trim().toUpperCase(Locale.ROOT));
    }

    public @Nullable Tag withId(int id) {
        return byId.get(id);
    }

    /** The tag that a script means by a name, an id above 0, or an index of 0 or less. */
    public Tag find(Object reference) {
        if (reference instanceof String name) {
            Tag tag = named(name);
            return tag != null ? tag : createImplicit(name);
        }
        return numbered(Any.integer(reference));
    }

    /** The tag with an id above 0, or at an index written as 0 or a negative number. */
    public Tag numbered(int number) {
        Tag tag = number > 0 ? byId.get(number) : -(long) number < list.size() ? list.get(-number) : null;
        if (tag == null) {
            throw new Fault(
                    EwonErrors.NOT_FOUND,
                    number > 0
                            ? "no tag has the id " + number
                            : "there are " + list.size() + " tags, so none has the index " + -(long) number);
        }
        return tag;
    }

    private Tag createImplicit(String name) {
        try {
            if (!listed) {
                Tag tag = save(TagSetup.BLANK.with(TagField.NAME, name));
                if (!implicitTagsReported) {
                    implicitTagsReported = true;
                    machine.reporter()
                            .notice(
                                    "there is no tag list, so each tag that the program names is a memory tag; give one with --tags");
                }
                tag.implicit = true;
                return tag;
            }
        } catch (IllegalArgumentException e) {
            throw new Fault(EwonErrors.NOT_FOUND, String.valueOf(e.getMessage()));
        }
        throw new Fault(EwonErrors.NOT_FOUND, "there is no tag " + Errors.quote(name) + suggest(name));
    }

    public String suggest(String name) {
        return Spelling.suggest(name, list.stream().map(Tag::name).toList());
    }

    private Tag add(TagSetup setup) {
        if (list.size() == MAX_TAGS) {
            throw new Fault(EwonErrors.OUT_OF_MEMORY, "out of memory: a device has at most " + MAX_TAGS + " tags");
        }
        Tag tag = new Tag((setup.whole(TagField.ID) > 0 ? setup : setup.with(TagField.ID, Integer.toString(++lastId)))
                .settingsOnly());
        tag.changedAt = machine.now();
        list.add(tag);
        byId.put(tag.id(), tag);
        byName.put(tag.name(), tag);
        byName.put(tag.name().toUpperCase(Locale.ROOT), tag);
        return tag;
    }

    /** Sets up the tag of that name anew, or adds one with a new id. */
    public Tag save(TagSetup setup) {
        Tag tag = named(setup.name());
        if (tag == null) {
            tag = add(setup.with(TagField.ID, "0"));
            retentiveValues.restore(tag);
            for (Listener listener : listeners) {
                listener.added(tag);
            }
        } else {
            TagSetup next = setup.with(TagField.ID, Integer.toString(tag.id()))
                    .with(TagField.NAME, tag.name())
                    .settingsOnly();
            if (TagField.SETTINGS.stream()
                    .map(next::text)
                    .toList()
                    .equals(TagField.SETTINGS.stream().map(tag.setup()::text).toList())) {
                return tag;
            }
            tag.configure(next);
            if (tag.onChange != null) {
                tag.onChange.fire(tag.id());
            }
        }
        machine.progressed();
        if (running) {
            recorder.configure(tag, true);
            alarms.check(tag);
            notifyConfigured();
        }
        return tag;
    }

    public void delete(Tag tag) {
        generation++;
        tag.deleted = true;
        list.remove(tag);
        byId.remove(tag.id());
        byName.remove(tag.name());
        byName.remove(tag.name().toUpperCase(Locale.ROOT));
        alarms.cancelDelay(tag);
        recorder.configure(tag, false);
        for (Handler handler : Arrays.asList(tag.onChange, tag.onAlarm)) {
            if (handler != null) {
                handler.set("");
            }
        }
        machine.progressed();
        if (running) {
            notifyConfigured();
        }
    }

    /** Writes a tag as a script or a user does. Throws a {@link Fault} if it is read-only or cannot take the value. */
    public void write(Tag tag, Object value) {
        if (value.getClass() != tag.uncheckedValueClass) {
            checkAndWrite(tag, value);
        } else if (!value.equals(tag.value)) {
            change(tag, value);
        }
    }

    private void checkAndWrite(Tag tag, Object value) {
        if (tag.readOnly) {
            throw Errors.failed("the tag " + tag.name() + " is read-only");
        }
        if (!tag.isMemory()) {
            listeners.forEach(listener -> listener.checkWritable(tag));
        }
        update(tag, value, tag.quality);
        if (!tag.isMemory()) {
            listeners.forEach(listener -> listener.written(tag));
        }
    }

    /** Gives a tag a value as its IO server does. */
    public void update(Tag tag, Object given, int quality) {
        if (given instanceof String text) {
            takeText(tag, text);
        }
        Object value = tag.type().convert(given);
        boolean recovered = quality != tag.quality && quality == Tag.GOOD;
        tag.quality = quality;
        if (!value.equals(tag.value)) {
            change(tag, value);
        } else if (running && recovered) {
            alarms.check(tag);
        }
    }

    private void change(Tag tag, Object value) {
        tag.value = value;
        tag.modified = true;
        stamp(tag);
        machine.progressed();
        if (tag.retentive) {
            retentiveValues.keep(tag);
        }
        if (changes.wanted()) {
            changes.announce("tag." + tag.name(), pointValue(tag));
        }
        if (tag.onChange != null) {
            tag.onChange.fire(tag.id());
        }
        if (running && tag.limits != null) {
            alarms.check(tag);
        }
        if (running && tag.logDeadBand >= 0) {
            recorder.changed(tag);
        }
    }

    /**
     * Notes the time of a change. Reading the real clock costs more than the rest of a write, so on that clock the time
     * is taken at the next safepoint.
     */
    private void stamp(Tag tag) {
        if (virtual) {
            tag.changedAt = machine.now();
        } else if (tag.changedAt != UNSTAMPED) {
            stampLater(tag);
        }
    }

    private void stampLater(Tag tag) {
        tag.changedAt = UNSTAMPED;
        if (unstamped.isEmpty()) {
            machine.at(0, () -> {
                long now = machine.now();
                unstamped.forEach(changed -> changed.changedAt = now);
                unstamped.clear();
            });
        }
        unstamped.add(tag);
    }

    private static void takeText(Tag tag, String text) {
        if (text.length() > MAX_STRING_LENGTH) {
            throw new Fault(
                    EwonErrors.OUT_OF_MEMORY,
                    "out of memory: a tag holds at most " + MAX_STRING_LENGTH + " characters");
        }
        tag.reserveFor(text);
        if (tag.implicit && tag.type() != TagType.STRING) {
            tag.configure(tag.setup().with(TagField.TYPE, Integer.toString(TagType.STRING.code())));
        }
    }

    /** A tag's value as the host sees it: a DWord is a Long. */
    public static Object pointValue(Tag tag) {
        return tag.type() == TagType.DWORD ? Long.valueOf((long) tag.number()) : tag.value;
    }

    /** A field as GETSYS and the exports show it. */
    public String field(Tag tag, TagField field) {
        return switch (field) {
            case VALUE -> tag.type().show(tag.value);
            case QUALITY -> Integer.toString(tag.quality);
            case ALARM_STATUS -> Integer.toString(tag.status.code());
            case ALARM_TYPE -> Integer.toString(tag.alarmType.code());
            case CHANGE_TIME -> Dates.show(clock.secondsAt(tag.changedAt == UNSTAMPED ? machine.now() : tag.changedAt));
            default -> tag.setup().text(field);
        };
    }
}
