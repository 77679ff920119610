package dev.bcl.hal.flexy.tags;

import dev.bcl.base.ewon.EwonMetadata;
import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keywords that reach tags. A tag that the program spells out is found by its index in the program's metadata. */
@Library("ewon")
public final class TagKeywords {
    private static final int MINUTE = 60;

    private final Machine machine;
    private final DeviceClock clock;
    private final Tags tags;
    private final Alarms alarms;
    private final Recorder recorder;
    private final RequestQueue queue;
    private List<String> names = List.of();
    private @Nullable Tag[] slots = new Tag[0];

    private int boundGeneration = -1;
    private @Nullable ProgramClass bound;
    private boolean computesNames;

    public TagKeywords(
            Machine machine, DeviceClock clock, Tags tags, Alarms alarms, Recorder recorder, RequestQueue queue) {
        this.machine = machine;
        this.clock = clock;
        this.tags = tags;
        this.alarms = alarms;
        this.recorder = recorder;
        this.queue = queue;
    }

    /** Reads the tag names of the loaded program. Without a tag list, this creates those tags. */
    public void bind() {
        ProgramClass program = machine.loaded().orElseThrow().type();
        if (boundGeneration == tags.generation && program.equals(bound)) {
            return;
        }
        bound = program;
        EwonMetadata metadata = program.info().metadata(EwonMetadata.class);
        names = metadata.tags();
        computesNames = metadata.computesTagNames();
        slots = new Tag[names.size()];
        boundGeneration = tags.generation;
        if (!tags.isListed()) {
            int room = Tags.MAX_TAGS - tags.count();
            for (String name : names) {
                if (TagField.isName(name) && room-- > 0) {
                    tags.find(name);
                }
            }
        }
    }

    /** Whether the program may use tags whose names it does not spell out. */
    public boolean computesNames() {
        return computesNames;
    }

    private Tag slot(int slot) {
        Tag tag = slots[slot];
        return tag != null && !tag.deleted ? tag : lookUp(slot);
    }

    private Tag lookUp(int slot) {

        Tag tag = tags.find(names.get(slot));
        slots[slot] = tag;
        return tag;
    }

    @Builtin(name = ".tag", effect = Effect.POLLS)
    public Object read(int slot) {
        return slot(slot).value;
    }

    @Builtin(name = ".setTag", effect = Effect.TIMED)
    public void write(int slot, Object value) {
        tags.write(slot(slot), value);
    }

    @Builtin(
            name = "GETIO",
            effect = Effect.POLLS,
            usage = "GETIO tag",
            summary = "The value of a tag, in the tag's own type.")
    public Object get(Object tag) {
        return tags.find(tag).value;
    }

    @Builtin(name = "SETIO", effect = Effect.TIMED, usage = "SETIO tag, value", summary = "Writes a tag.")
    public void set(Object tag, Object value) {
        tags.write(tags.find(tag), value);
    }

    @Builtin(
            name = "IOMOD",
            effect = Effect.POLLS,
            usage = "IOMOD tag",
            summary = "1 if a tag's value has changed since the last IOMOD.")
    public int modified(Object reference) {
        Tag tag = tags.find(reference);
        if (!tag.modified) {
            return 0;
        }
        tag.modified = false;
        machine.progressed();
        return 1;
    }

    @Builtin(
            name = "ALSTAT",
            effect = Effect.POLLS,
            usage = "ALSTAT tag",
            summary = "0 no alarm, 1 pre-trigger, 2 in alarm, 3 acknowledged, 4 back to normal.")
    public int status(Object tag) {
        return tags.find(tag).status.code();
    }

    @Builtin(name = "ALMACK", effect = Effect.TIMED, usage = "ALMACK tag[, user$]", summary = "Acknowledges an alarm.")
    public void acknowledge(Object reference, String user) {
        Tag tag = tags.find(reference);
        if (!alarms.acknowledge(tag, user) && tag.status != AlarmStatus.ACK) {
            throw Errors.failed("the tag " + tag.name() + " is not in alarm");
        }
    }

    @Builtin(name = "ALMACK", effect = Effect.TIMED)
    public void acknowledge(Object tag) {
        acknowledge(tag, "");
    }

    @Builtin(
            name = "ONCHANGE",
            effect = Effect.TIMED,
            usage = "ONCHANGE tag[, action$]",
            summary = "Sets the action for a change of a tag's value or settings; EVTINFO is its id.")
    public void onChange(Object reference, String action) {
        Tag tag = tags.find(reference);
        tag.onChange = tag.onChange != null ? tag.onChange : queue.handler();
        tag.onChange.set(action);
    }

    @Builtin(name = "ONCHANGE", effect = Effect.TIMED)
    public void onChange(Object tag) {
        onChange(tag, "");
    }

    @Builtin(
            name = "ONALARM",
            effect = Effect.TIMED,
            usage = "ONALARM tag[, action$]",
            summary = "Sets the action for a change of a tag's alarm; EVTINFO is its id.")
    public void onAlarm(Object reference, String action) {
        Tag tag = tags.find(reference);
        tag.onAlarm = tag.onAlarm != null ? tag.onAlarm : queue.handler();
        tag.onAlarm.set(action);
    }

    @Builtin(name = "ONALARM", effect = Effect.TIMED)
    public void onAlarm(Object tag) {
        onAlarm(tag, "");
    }

    @Builtin(name = "LOGIO", effect = Effect.TIMED, usage = "LOGIO tag", summary = "Logs a tag's value now.")
    public void log(Object reference) {
        Tag tag = tags.find(reference);
        if (tag.implicit && !tag.isLogged()) {
            tag.configure(tag.setup().with(TagField.LOG_ENABLED, "1"));
        }
        if (!tag.isLogged()) {
            throw Errors.failed("the tag " + tag.name() + " has no history; it must be a number with LogEnabled set");
        }
        recorder.log(List.of(tag), clock.seconds(), false);
        machine.progressed();
    }

    @Builtin(
            name = "LOGGROUPIO",
            effect = Effect.TIMED,
            usage = "LOGGROUPIO groups$[, seconds[, truncate]]",
            summary = "Logs the tags of groups A to D under one time, rounded to a multiple of some seconds.")
    public void logGroups(String groups, int seconds, int truncate) {
        if (!groups.matches("[A-Da-d]+")) {
            throw Errors.invalid("the groups are letters from A to D, not " + Errors.quote(groups));
        }
        if (seconds < 1 || MINUTE % seconds != 0) {
            throw Errors.invalid("LOGGROUPIO rounds to a number of seconds that divides 60, not to " + seconds);
        }
        long time = clock.seconds() + (Errors.within(truncate, 0, 1, "the rounding method") == 0 ? seconds / 2 : 0);
        recorder.log(
                tags.all().stream()
                        .filter(tag -> tag.isLogged() && tag.setup().isIn(groups))
                        .toList(),
                time - time % seconds,
                false);
        machine.progressed();
    }

    @Builtin(name = "LOGGROUPIO", effect = Effect.TIMED)
    public void logGroups(String groups, int seconds) {
        logGroups(groups, seconds, 1);
    }

    @Builtin(name = "LOGGROUPIO", effect = Effect.TIMED)
    public void logGroups(String groups) {
        logGroups(groups, 1, 1);
    }
}
