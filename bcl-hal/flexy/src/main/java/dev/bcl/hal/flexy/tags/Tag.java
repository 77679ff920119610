package dev.bcl.hal.flexy.tags;

import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.memory.AccountedValue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tag with its value and the state of its alarm. Only {@link Tags} and {@link Alarms} change it. */
public final class Tag extends AccountedValue {
    /** The quality of a good value. */
    public static final int GOOD = 65472;

    private final int id;
    private final String name;
    private TagSetup setup;
    private TagType type;
    private boolean memory;

    Object value;
    int quality = GOOD;
    boolean modified;
    boolean deleted;
    /** The device time of the last change. */
    long changedAt;
    /**
     * Whether the tag was created by being named, for want of a tag list. Such a tag becomes a string tag when a string
     * is written to it.
     */
    boolean implicit;

    boolean readOnly;
    boolean retentive;

    /** The class of value that a write can store as it is, with no check and no IO server to tell; null if there is none. */
    @Nullable
    Class<?> uncheckedValueClass;
    /** Null if its alarm is off. */
    @Nullable
    AlarmLimits limits;
    /** NaN if changes are not logged. */
    double logDeadBand = Double.NaN;

    History.@Nullable Sample logged;

    @Nullable
    Handler onChange;

    @Nullable
    Handler onAlarm;

    AlarmStatus status = AlarmStatus.NONE;
    AlarmType alarmType = AlarmType.NONE;

    @Nullable
    Timer delay;

    long alarmTime;
    long statusTime;
    String acknowledgedBy = "";

    Tag(TagSetup setup) {
        this.id = setup.whole(TagField.ID);
        this.name = setup.name();
        this.setup = setup;
        this.type = setup.type();
        this.value = type.zero();
        configure(setup);
    }

    void configure(TagSetup next) {
        TagType before = type;
        setup = next;
        type = next.type();
        value = type == before
                ? value
                : before == TagType.STRING || type == TagType.STRING ? type.zero() : type.convert(value);
        readOnly = next.isOn(TagField.READ_ONLY);
        memory = next.text(TagField.SERVER).equalsIgnoreCase("MEM")
                || next.text(TagField.SERVER).isEmpty();
        uncheckedValueClass =
                memory && !readOnly && (type == TagType.REAL || type == TagType.INTEGER) ? value.getClass() : null;
        retentive = memory && next.text(TagField.TOPIC).equalsIgnoreCase("RET");
        limits = next.isOn(TagField.ALARM_ENABLED) && type != TagType.STRING ? AlarmLimits.of(next) : null;
        logDeadBand =
                isLogged() && next.real(TagField.LOG_DEAD_BAND) >= 0 ? next.real(TagField.LOG_DEAD_BAND) : Double.NaN;
    }

    /** Charges a string that the tag is about to hold to the memory quota, as for a variable. */
    void reserveFor(String text) {
        reserve(text.length());
    }

    @Override
    protected int trim() {
        return value instanceof String text ? text.length() : 0;
    }

    public int id() {
        return id;
    }

    public String name() {
        return name;
    }

    public TagSetup setup() {
        return setup;
    }

    public TagType type() {
        return type;
    }

    /** An Integer, a Float or a String. */
    public Object value() {
        return value;
    }

    public double number() {
        return type.number(value);
    }

    public int quality() {
        return quality;
    }

    public boolean isMemory() {
        return memory;
    }

    /** Whether the tag's values go into the history. Those of a string tag never do. */
    public boolean isLogged() {
        return setup.isOn(TagField.LOG_ENABLED) && type != TagType.STRING;
    }

    /** The tag's latest sample since the device started, if there is one. */
    public Optional<History.Sample> lastLogged() {
        return Optional.ofNullable(logged);
    }

    public AlarmStatus status() {
        return status;
    }

    public AlarmType alarmType() {
        return alarmType;
    }

    /** When the alarm was raised, on the device's clock. */
    public long alarmTime() {
        return alarmTime;
    }

    public long statusTime() {
        return statusTime;
    }

    public String acknowledgedBy() {
        return acknowledgedBy;
    }
}
