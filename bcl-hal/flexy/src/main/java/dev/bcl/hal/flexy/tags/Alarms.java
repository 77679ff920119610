package dev.bcl.hal.flexy.tags;

import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The state machine of each tag's alarm. */
public final class Alarms {
    private final Machine machine;
    private final DeviceClock clock;
    private final History history;
    private final Changes changes;
    private final List<Consumer<Tag>> listeners = new ArrayList<>();

    public Alarms(Machine machine, DeviceClock clock, History history, Changes changes) {
        this.machine = machine;
        this.clock = clock;
        this.history = history;
        this.changes = changes;
    }

    /** Adds a listener for each change to ALM, ACK, RTN or END. It is called while the tag has that status. */
    public void onChange(Consumer<Tag> listener) {
        listeners.add(listener);
    }

    /** Updates a tag's alarm after a change of its value or its settings. */
    void check(Tag tag) {
        if (tag.quality != Tag.GOOD && tag.limits != null) {
            // A value that has not been read neither raises an alarm nor ends one.
            return;
        }
        boolean active = tag.status == AlarmStatus.ALM || tag.status == AlarmStatus.ACK;
        AlarmType found = classify(tag, active ? tag.alarmType : AlarmType.NONE);
        if (found == AlarmType.NONE) {
            clear(tag, active);
        } else if (!active) {
            trigger(tag, found);
        } else if ((found == AlarmType.HIGH && tag.alarmType == AlarmType.HIHI)
                || (found == AlarmType.LOW && tag.alarmType == AlarmType.LOLO)) {
            tag.alarmType = found;
        } else if (found != tag.alarmType) {
            raise(tag, found);
        }
    }

    private static AlarmType classify(Tag tag, AlarmType active) {
        return tag.limits == null ? AlarmType.NONE : tag.limits.classify(tag.number(), active);
    }

    private void clear(Tag tag, boolean active) {
        cancelDelay(tag);
        if (tag.status == AlarmStatus.PRE) {
            setIdle(tag);
        } else if (active || (tag.status == AlarmStatus.RTN && tag.limits == null)) {
            boolean ends = tag.status == AlarmStatus.ACK
                    || tag.limits == null
                    || tag.setup().isOn(TagField.AUTO_ACKNOWLEDGE);
            change(tag, ends ? AlarmStatus.END : AlarmStatus.RTN);
        }
    }

    private void trigger(Tag tag, AlarmType type) {
        int seconds = tag.setup().whole(TagField.ALARM_DELAY);
        if (seconds == 0) {
            cancelDelay(tag);
            raise(tag, type);
        } else if (tag.delay == null) {
            tag.delay = machine.at(machine.stamp() + seconds * Machine.SECOND, () -> {
                tag.delay = null;
                raise(tag, classify(tag, AlarmType.NONE));
            });
            if (tag.status == AlarmStatus.NONE) {
                setIdle(tag);
            }
        }
    }

    private void raise(Tag tag, AlarmType type) {
        tag.alarmType = type;
        tag.alarmTime = clock.seconds();
        tag.acknowledgedBy = "";
        change(tag, AlarmStatus.ALM);
    }

    /** Acknowledges a tag's alarm. Returns false if the tag has none that waits for that. */
    public boolean acknowledge(Tag tag, String user) {
        if (tag.status != AlarmStatus.ALM && tag.status != AlarmStatus.RTN) {
            return false;
        }
        tag.acknowledgedBy = user.isEmpty() ? "adm" : user;
        change(tag, tag.status == AlarmStatus.ALM ? AlarmStatus.ACK : AlarmStatus.END);
        return true;
    }

    private void change(Tag tag, AlarmStatus status) {
        tag.status = status;
        tag.statusTime = clock.seconds();
        history.alarms()
                .add(List.of(new History.AlarmChange(
                        tag.statusTime,
                        tag.name(),
                        status.name(),
                        tag.alarmType.name(),
                        tag.acknowledgedBy,
                        tag.setup().text(TagField.DESCRIPTION))));
        if (tag.onAlarm != null) {
            tag.onAlarm.fire(tag.id());
        }
        listeners.forEach(listener -> listener.accept(tag));
        if (status == AlarmStatus.END) {
            setIdle(tag);
        } else {
            announce(tag);
        }
    }

    private void setIdle(Tag tag) {
        tag.status = tag.delay == null ? AlarmStatus.NONE : AlarmStatus.PRE;
        tag.alarmType = AlarmType.NONE;
        announce(tag);
    }

    private void announce(Tag tag) {
        machine.externalChange();
        changes.announce("alarm." + tag.name(), tag.status.code());
    }

    /** Cancels the timer of a tag's alarm delay (AlTimeDB), if it runs. */
    void cancelDelay(Tag tag) {
        if (tag.delay != null) {
            tag.delay.cancel();
            tag.delay = null;
        }
    }
}
